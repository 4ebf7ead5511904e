hello: Servus, {name}!
