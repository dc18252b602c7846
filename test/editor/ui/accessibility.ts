import axe from 'axe-core';
import type { Frame } from 'playwright-core';

/** What axe-core objects to on a page, one line for each element. */
export async function violationsIn(frame: Frame) {
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(axe.source);
  return frame.evaluate(async () => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
      iframes: false,
      resultTypes: ['violations'],
    });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target.flat()}: ${failureSummary}`),
    );
  });
}

const MOST_STOPS = 80;

/** Tabs through a page from its top. Gives each stop's name, and those whose focus does not show. */
export async function tabThrough(frame: Frame) {
  await frame.evaluate(() => {
    const [before, after] = ['before', 'after'].map((id) =>
      Object.assign(document.createElement('span'), { id, tabIndex: 0 }),
    );
    document.body.prepend(before);
    document.body.append(after);
    before.focus();
  });
  const stops = [];
  while (stops.length < MOST_STOPS) {
    await frame.page().keyboard.press('Tab');
    const stop = await frame.evaluate(describeFocus);
    if (!stop) break;
    stops.push(stop);
  }
  await frame.evaluate(() => {
    for (const end of document.querySelectorAll('#before, #after')) end.remove();
  });
  return {
    names: stops.map(({ name }) => name),
    unmarked: stops.filter(({ isMarked }) => !isMarked).map(({ name }) => name),
    trapped: stops.length === MOST_STOPS,
  };
}

/** Runs in the page. A mark is an outline, border or shadow that goes when the focus does. */
async function describeFocus() {
  const hosts = [document.activeElement as HTMLElement];
  while (hosts[0].shadowRoot?.activeElement)
    hosts.unshift(hosts[0].shadowRoot.activeElement as HTMLElement);
  const [focused, host = focused] = hosts;
  if (focused.id === 'after') return undefined;
  const parts = [focused, host].flatMap((each) => [
    each,
    ...each.querySelectorAll('*'),
    ...(each.shadowRoot?.querySelectorAll('*') ?? []),
  ]);
  const look = async () => {
    // Components restyle themselves in a later microtask.
    await new Promise((resume) => setTimeout(resume));
    return parts
      .map((part) => getComputedStyle(part))
      .map((style) => [style.outline, style.borderColor, style.boxShadow])
      .join();
  };
  const withFocus = await look();
  focused.blur();
  const isMarked = (await look()) !== withFocus;
  focused.focus();
  const label = (focused as HTMLInputElement).labels?.[0]?.textContent;
  const name = focused.ariaLabel || label || focused.textContent?.trim() || focused.localName;
  return { name: name.trim().slice(0, 60), isMarked };
}
