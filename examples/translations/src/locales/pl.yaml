hello: Cześć, {name}!
cart:
  books: >-
    {count, plural,
      one {# książka}
      few {# książki}
      many {# książek}
      other {# książki}}
  total: "Razem: {price, number, ::currency/EUR}"
  delivery: Dostawa {day, date, long}
