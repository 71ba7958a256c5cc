"""The function behind each command. `cli/` has a module of the same name that parses and prints."""
