/**
 * Adds up a basket.
 * Prices are in cents.
 */
export function total(items, coupon) {
  /*! Basket 1.0 | MIT License */
  // An item without a quantity counts once.
  const costs = items.map((item) => item.cents * (item.count ?? 1));
  const sum = costs.reduce((a, b) => a + b, 0);
  return sum - (coupon?.cents ?? 0); // A coupon is optional.
}

// The slashes in a string are no comment.
export const terms = "https://example.com/terms";
