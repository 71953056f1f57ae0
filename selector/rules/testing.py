"""An address of release 1.0.0, kept for the programs that import it."""

from selector.moved import moved_to

__getattr__ = moved_to("selector.pipeline.knowledge_tests")
