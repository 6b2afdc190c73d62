// The pieces of a report. The `html` tag escapes every value that is not itself markup.
import { html } from 'hono/html';
import { type Dimension, DIMENSIONLESS } from '../../../model/units/dimensions.ts';
import { formatQuantity } from '../../../model/units/labels.ts';
import { SI, type UnitSystem } from '../../../model/units/systems.ts';

export type Markup = ReturnType<typeof html>;
export type Content = Markup | string | undefined | readonly Content[];

const RESULT_DIGITS = 5;
/** What the user typed is shown in full. */
const INPUT_DIGITS = 10;

export function rounded(value: number, digits = RESULT_DIGITS): string {
  return formatQuantity(value, DIMENSIONLESS, SI, digits);
}

export function quantity(
  value: number,
  dimension: Dimension,
  system?: UnitSystem,
  digits = INPUT_DIGITS,
): string {
  return system ? formatQuantity(value, dimension, system, digits) : rounded(value, digits);
}

export function count(value: number): string {
  return value.toLocaleString('en');
}

/** With spaces at which no line breaks. */
export function coordinates(position: readonly number[]): string {
  const noise = 1e-12 * Math.hypot(...position);
  return `(${position.map((x) => rounded(Math.abs(x) < noise ? 0 : x)).join(',\u00a0')})`;
}

/** In local time, with the year first. */
export function moment(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString('sv', { dateStyle: 'short', timeStyle: 'short' });
}

export function section(id: string, title: string, ...content: Content[]): Markup {
  return html`<section id="${id}">
    <h2>${title}</h2>
    ${content}
  </section>`;
}

export function note(text: string): Markup {
  return html`<p class="note">${text}</p>`;
}

export function notice(text: string): Markup {
  return html`<p class="notice">${text}</p>`;
}

export function lines(texts: readonly Content[]): Markup[] {
  return texts.map((text) => html`<div>${text}</div>`);
}

export function facts(rows: readonly (readonly [name: string, value: Content])[]): Markup {
  const given = rows.filter(([, value]) => value !== undefined);
  return html`<table class="facts">
    ${given.map(
      ([name, value]) =>
        html`<tr>
          <th scope="row">${name}</th>
          <td>${value}</td>
        </tr>`,
    )}
  </table>`;
}

/** `numeric` are the columns that are set to the right. */
export function table(
  titles: readonly string[],
  rows: readonly (readonly Content[])[],
  numeric: readonly number[] = [],
): Markup {
  const kind = (column: number): string => (numeric.includes(column) ? 'number' : 'text');
  const row = (cells: readonly Content[]): Markup =>
    html`<tr>
      ${cells.map((cell, column) => html`<td class="${kind(column)}">${cell}</td>`)}
    </tr>`;
  return html`<table>
    <thead>
      <tr>
        ${titles.map((title, column) => html`<th class="${kind(column)}">${title}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(row)}
    </tbody>
  </table>`;
}
