# shellcheck shell=bash disable=SC2034
# What install and uninstall share: their one option, where things go, and how to reach the udev rule.

fail() { echo "$1" >&2; exit 2; }

case "$*" in
    "") wants_rule=true ;;
    --no-rule) wants_rule=false ;;
    *) fail "usage: $0 [--no-rule]" ;;
esac
if ((EUID == 0)) && [[ ${SUDO_USER:-root} != root ]]; then
    fail "Run this without sudo, as the person who will use EyeControl; it asks for the password when it needs it."
fi

# Not under the data folder, where "eyecontrol" holds the profiles and recordings.
program_folder=$HOME/.local/lib/eyecontrol
command_link=$HOME/.local/bin/eyecontrol
data=${XDG_DATA_HOME:-$HOME/.local/share}
menu_entry=$data/applications/eyecontrol.desktop
icon=$data/icons/hicolor/scalable/apps/eyecontrol.svg
login_entry=${XDG_CONFIG_HOME:-$HOME/.config}/autostart/eyecontrol.desktop
rules_folder=${UDEV_RULES_DIR:-/etc/udev/rules.d}
rule=$rules_folder/70-eyecontrol.rules

on_rules() {
    if ((EUID == 0)) || [[ -w $rules_folder ]]; then "$@"; else sudo "$@"; fi
}
