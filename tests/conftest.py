pytest_plugins = ["support.page"]

# These compile for minutes. scripts/test-page, test-windows and test-packages run them by name.
collect_ignore = ["web", "windows", "packages"]
