hello: Hello, {name}!
cart:
  books: "{count, plural, =0 {No books} one {# book} other {# books}}"
  total: "Total: {price, number, ::currency/EUR}"
  delivery: Delivery on {day, date, long}
