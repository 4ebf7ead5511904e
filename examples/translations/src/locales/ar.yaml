hello: مرحبًا {name}!
cart:
  books: >-
    {count, plural,
      zero {لا كتب}
      one {كتاب واحد}
      two {كتابان}
      few {# كتب}
      many {# كتابًا}
      other {# كتاب}}
  total: "المجموع: {price, number, ::currency/EUR}"
  delivery: التسليم في {day, date, long}
