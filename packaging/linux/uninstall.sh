#!/bin/sh
# Removes what install.sh put in place. Projects and settings stay.
set -eu

data=${XDG_DATA_HOME:-$HOME/.local/share}
app=$data/sir-desktop

for name in sir-desktop sir-cli; do
    if [ "$(readlink "$HOME/.local/bin/$name")" = "$app/$name" ]; then
        rm "$HOME/.local/bin/$name"
    fi
done
rm -f "$data/applications/sir-desktop.desktop" "$data/mime/packages/sir-desktop.xml" \
    "$data/icons/hicolor/256x256/apps/sir-desktop.png"
update-mime-database "$data/mime" >/dev/null 2>&1 || true
update-desktop-database "$data/applications" >/dev/null 2>&1 || true

# By name, in case a project was saved in the app's folder.
for name in _internal sir-desktop sir-cli sir-desktop.desktop sir-desktop.xml THIRD-PARTY-NOTICES.txt \
    install.sh uninstall.sh; do
    rm -rf "${app:?}/$name"
done
if [ -d "$app" ] && ! rmdir "$app" 2>/dev/null; then
    echo "Your own files in $app are kept."
fi

echo "SIR Desktop is removed. Your projects and settings are kept."
