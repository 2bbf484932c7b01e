pytest_plugins = ["support.page"]

# These compile for minutes, or need toolchains of their own. Each has a script: scripts/test-page,
# test-windows, test-packages and test-ports.
collect_ignore = ["web", "windows", "packages", "ports"]
