"""Link the glossary's terms where they appear."""

from markupsafe import Markup, escape


def with_terms(text: str) -> Markup:
    """The text as HTML."""
    return escape(text)
