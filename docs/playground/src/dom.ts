export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings among `children` become text, never markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

export function fillSelect(
  id: string,
  options: readonly (readonly [value: string, label: string])[],
): HTMLSelectElement {
  const select = byId<HTMLSelectElement>(id);
  select.append(...options.map(([value, label]) => new Option(label, value)));
  return select;
}

export function setUpTabs(onChange: () => void): void {
  const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];
  function open(chosen: HTMLElement | undefined): void {
    for (const tab of tabs) {
      tab.setAttribute("aria-selected", `${tab === chosen}`);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute("aria-controls") as string).hidden = tab !== chosen;
    }
    chosen?.focus();
    onChange();
  }
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", () => open(tab));
    tab.addEventListener("keydown", ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (step) open(tabs.at((index + step) % tabs.length));
    });
  }
}
