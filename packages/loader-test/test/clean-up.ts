import { cleanUp } from "@loadwright/loader-test";
import { afterAll } from "vitest";

afterAll(cleanUp);
