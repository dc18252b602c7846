/** The ways in which a user may name an input. */

interface Named {
  readonly name: string;
  readonly label?: string | undefined;
}

export function squeezed(name: string): string {
  return name.replace(/\s+/g, '');
}

/** The most exact first. `analogRead` alone stands for every pin. */
export function spellingsOf({ name, label = name }: Named): string[] {
  return [name, label, name.replace(/\([^()]*\)$/, '')].map(squeezed);
}

export function answersTo(input: Named, typed: string): boolean {
  return spellingsOf(input).includes(squeezed(typed));
}
