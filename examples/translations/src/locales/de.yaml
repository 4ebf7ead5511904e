hello: Hallo, {name}!
cart:
  books: "{count, plural, =0 {Keine Bücher} one {# Buch} other {# Bücher}}"
  total: "Summe: {price, number, ::currency/EUR}"
  delivery: Lieferung am {day, date, long}
