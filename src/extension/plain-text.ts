/** Keeps users' text, such as a file's name, from being taken for VS Code's own markup. */

/** A notification makes a link of `[label](command:…)`. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}

/** The status bar and quick picks make an icon of `$(name)`. */
export function withoutIcons(label: string): string {
  return label.replace(/\$\([\w~-]+\)/g, '\\$&');
}
