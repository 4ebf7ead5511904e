export const name = "The Shop";
export const slogan = "Delivered by noon.";
