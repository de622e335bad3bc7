/** What becomes of one request. One that "fails" is carried out halfway; one that is "lost" is never answered. */
export type Fate = "answered" | "fails" | "lost";

/** How Excel treats each request. */
export type Conditions = (request: string, index: number) => { readonly fate: Fate; readonly delayMs: number };

export const FAULTLESS: Conditions = () => ({ fate: "answered", delayMs: 0 });

/** office.js returns functions' results in requests of its own, which the add-in can neither see nor repeat. */
const OFFICE_JS_OWN = /CustomFunctions|AddinInternalService/;

/** `random` gives numbers from 0 to 1, and should be seeded. */
export function unreliable(random: () => number, { failing = 0, lost = 0, mostDelayMs = 0 }): Conditions {
  return (request) => {
    const [draw, delayMs] = [OFFICE_JS_OWN.test(request) ? 1 : random(), Math.floor(random() * mostDelayMs)];
    return { fate: draw < lost ? "lost" : draw < lost + failing ? "fails" : "answered", delayMs };
  };
}
