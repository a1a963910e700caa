/** A highlight's colours, in the order of the swatches and of the reader's keys 1 to 5. */
export const COLOURS = ["yellow", "green", "blue", "pink", "purple"] as const;
export type Colour = (typeof COLOURS)[number];
