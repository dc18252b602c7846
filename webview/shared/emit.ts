export function emit(element: EventTarget, name: string, detail?: unknown): void {
  element.dispatchEvent(new CustomEvent(name, { detail }));
}

/** The value of the control that an `input` or `change` event comes from. */
export function valueOf({ target }: Event): string {
  return (target as HTMLInputElement).value;
}

export function isChecked({ target }: Event): boolean {
  return (target as HTMLInputElement).checked;
}
