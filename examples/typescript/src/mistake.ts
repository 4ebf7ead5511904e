import { Grade, hoursFor } from "./trail";

hoursFor({ name: "The lake", kilometres: "8", grade: Grade.Easy });
