"""What surrounds the tabs: menus, the status bar, help, languages and crash reports."""
