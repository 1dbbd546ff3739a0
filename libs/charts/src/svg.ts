import { shortened } from '@bracket/core';

export type Attributes = Record<string, string | number | undefined>;

/** An SVG element as data. A string among its children is always text, never markup. */
export interface Drawing {
  tag: string;
  attributes: Attributes;
  children: (Drawing | string)[];
}

export function element(
  tag: string,
  attributes: Attributes,
  ...children: (Drawing | string | readonly Drawing[])[]
): Drawing {
  const rounded = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined
      ? []
      : [[name, typeof value === 'number' ? Math.round(100 * value) / 100 : value]],
  );
  return { tag, attributes: Object.fromEntries(rounded) as Attributes, children: children.flat() };
}

/** What is shown on hovering over the parent. */
export function hint(text: string): Drawing {
  return element('title', {}, shortened(text, 200));
}

export function toSvg({ tag, attributes, children }: Drawing): string {
  const written = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${escaped(String(value))}"`,
  );
  const inside = children.map((child) =>
    typeof child === 'string' ? escaped(child) : toSvg(child),
  );
  return `<${tag}${written.join('')}>${inside.join('')}</${tag}>`;
}

/** XML cannot hold control characters or half a surrogate pair, even escaped. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
