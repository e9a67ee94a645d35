import './pins.css';
import type { ScoreCanvas } from './score-canvas';

/** A small button at a point of the sheet. Keyboard users reach what it does by a panel or a command. */
export interface Pin {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly label: string;
  readonly press: () => void;
}

/** From one pin to the next at the same place. */
const STEP_PIXELS = 22;

/** The pins of one overlay. It touches only those that have changed, since it runs in every frame. */
export class Pins {
  readonly #buttons = new Map<string, HTMLElement>();

  constructor(
    private readonly canvas: ScoreCanvas,
    private readonly className: string,
  ) {}

  show(pins: readonly Pin[]): void {
    if (pins.length + this.#buttons.size === 0) return;
    const [gone, taken] = [new Set(this.#buttons.keys()), new Set<string>()];
    for (const { id, x, y, text, label, press } of pins) {
      const placeAt = (steps: number): string => `${Math.round(x) - steps * STEP_PIXELS}px ${Math.round(y)}px`;
      let steps = 0;
      while (taken.has(placeAt(steps))) steps++;
      taken.add(placeAt(steps));
      gone.delete(id);
      const button = this.#buttons.get(id) ?? this.#add(id);
      button.style.translate = placeAt(steps);
      button.onclick = press;
      if (button.textContent !== text) button.textContent = text;
      if (button.ariaLabel !== label) button.ariaLabel = button.title = label;
    }
    for (const id of gone) {
      this.#buttons.get(id)?.remove();
      this.#buttons.delete(id);
    }
  }

  #add(id: string): HTMLElement {
    const button = this.canvas.content.appendChild(document.createElement('button'));
    button.className = `pin ${this.className}`;
    button.tabIndex = -1;
    button.onmousedown = (event) => event.preventDefault();
    this.#buttons.set(id, button);
    return button;
  }
}
