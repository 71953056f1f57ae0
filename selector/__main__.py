"""`python -m selector` is the `pump-selector` command."""

from selector.commands import main

if __name__ == "__main__":
    main()
