import { behaviourOfMajor } from "@loadwright/loader-kit";

interface Behaviour {
  /** `insert` and `styleTagTransform` may be functions, whose source is written into the module. */
  takesFunctions: boolean;
  /** A `styleTagTransform` that is no absolute path is a request. Otherwise it is ignored. */
  requestsTransform: boolean;
  /** The `modules` option exists. Names are exported in both ways whatever it says. */
  takesModules: boolean;
  /** Plain CSS has an empty object of names, also as an ES module. */
  alwaysHasNames: boolean;
  /** A media query is an attribute of its tag, not a block in it. */
  mediaIsAttribute: boolean;
}

export const behaviour: Behaviour = behaviourOfMajor<Behaviour>(
  {
    takesFunctions: false,
    requestsTransform: true,
    takesModules: false,
    alwaysHasNames: false,
    mediaIsAttribute: false,
  },
  {
    2: { takesFunctions: true, takesModules: true, alwaysHasNames: true, mediaIsAttribute: true },
    3: { takesFunctions: true, requestsTransform: false },
  },
);
