import * as note from "./note.module.css";
import * as recipe from "./recipe.module.css";

document.querySelector("main").innerHTML = `
  <article class="${recipe.recipe}">
    <h2 class="${recipe.title}">Flatbread</h2>
    <ol class="${recipe.steps}">
      <li>Knead flour, water and salt.</li>
      <li>Bake in a hot pan.</li>
    </ol>
    <aside class="${note.note}">
      <b class="${note.title}">Tips</b>
      <ul class="${note.tips}">
        <li>Let the dough rest.</li>
        <li>Roll it thin.</li>
      </ul>
    </aside>
  </article>
  <p>
    Here they are <code>${recipe["--accent"]}</code>
    and <code>${note["--accent"]}</code>.
  </p>`;
