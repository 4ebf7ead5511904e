export const name = "Orchard Fruit";
export const slogan = "Picked this morning.";
