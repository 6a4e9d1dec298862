#!/bin/sh
# Installs SIR Desktop for this user: a menu entry, .sirproj files that open by double-click, and both commands.
set -eu

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
data=${XDG_DATA_HOME:-$HOME/.local/share}
app=$data/sir-desktop
bin=$HOME/.local/bin

if [ ! -x "$here/sir-desktop" ] || [ ! -d "$here/_internal" ]; then
    echo "Unpack the whole archive first, and run install.sh from the unpacked folder." >&2
    exit 1
fi

mkdir -p "$bin" "$data/applications" "$data/mime/packages" "$data/icons/hicolor/256x256/apps"
if [ "$here" != "$(cd "$app" 2>/dev/null && pwd -P)" ]; then
    # An earlier version goes only once the new one is whole, and the user's own files stay.
    rm -rf "$app.new"
    mkdir -p "$app.new" "$app"
    (cd "$here" && cp -RP _internal sir-desktop sir-cli sir-desktop.desktop sir-desktop.xml \
        THIRD-PARTY-NOTICES.txt install.sh uninstall.sh "$app.new")
    rm -rf "$app/_internal"
    mv -f "$app.new"/* "$app"
    rmdir "$app.new"
fi

for name in sir-desktop sir-cli; do
    if [ -e "$bin/$name" ] && [ "$(readlink "$bin/$name")" != "$app/$name" ]; then
        echo "$bin/$name belongs to another installation, and is left as it is."
    else
        ln -sf "$app/$name" "$bin/$name"
    fi
done

cp "$app/_internal/resources/icon.png" "$data/icons/hicolor/256x256/apps/sir-desktop.png"
cp "$app/sir-desktop.xml" "$data/mime/packages/"
command=$app/sir-desktop
case $command in *[!A-Za-z0-9/._-]*)
    # Quoted only where need be, since xdg-open cannot read quotes. A desktop entry unescapes twice: as a
    # string, then as a command line. `env` stands first because GLib looks the program up before it reads %%.
    command="env \"$(printf '%s' "$command" | sed -e 's/[\\"`$]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')\""
    ;;
esac
{
    grep -v '^Exec=' "$app/sir-desktop.desktop"
    printf 'Exec=%s %%f\n' "$command"
} >"$data/applications/sir-desktop.desktop"

# Where these tools are absent, the desktop keeps no such lists.
update-mime-database "$data/mime" >/dev/null 2>&1 || true
update-desktop-database "$data/applications" >/dev/null 2>&1 || true
touch "$data/icons/hicolor"

echo "SIR Desktop is installed, and is in the applications menu."
echo "To remove it, run: $app/uninstall.sh"
