import type { Files } from "./project.ts";

export interface Registries {
  /** The one that npm is set up with. */
  general: string;
  ours: string;
}

/** A package manager, and how a project is set up for it. */
export interface Setup {
  name: string;
  /** The package that has the program. */
  package: string;
  program: string;
  /** Where our packages come from: `npm run swap` uses tarballs, and `npx @loadwright/swap` the registry. */
  routes: ("tarballs" | "registry")[];
  lockFile: string;
  install: string[];
  /** Installs exactly the lock file, or fails. */
  cleanInstall: string[];
  fields: object;
  files: (registries: Registries) => Files;
}

const OWN_OVERRIDE = { picocolors: "1.1.1" };

/** pnpm and Yarn hold back a package that is only minutes old. */
const JUST_PUBLISHED = "@loadwright/*";

const npmrc = ({ general, ours }: Registries): Files => ({
  ".npmrc": `registry=${general}\n@loadwright:registry=${ours}\n`,
});

const NPM = {
  program: "npm",
  lockFile: "package-lock.json",
  install: ["install"],
  cleanInstall: ["ci"],
  fields: { overrides: OWN_OVERRIDE },
  files: npmrc,
};

const PNPM = {
  program: "pnpm",
  lockFile: "pnpm-lock.yaml",
  install: ["install", "--no-frozen-lockfile"],
  cleanInstall: ["install", "--frozen-lockfile"],
};

const PNPM_SETTINGS = `# Our apps.
packages: [ 'apps/*' ]
updateNotifier: false
minimumReleaseAgeExclude: ["${JUST_PUBLISHED}"]
`;

const YARN = { program: "yarn", lockFile: "yarn.lock", fields: { resolutions: OWN_OVERRIDE } };

function berry(linker: string): Omit<Setup, "name" | "routes"> {
  return {
    ...YARN,
    package: "@yarnpkg/cli-dist@4.18.1",
    install: ["install", "--no-immutable"],
    cleanInstall: ["install", "--immutable"],
    files: ({ general, ours }) => ({
      ".yarnrc.yml": JSON.stringify({
        nodeLinker: linker,
        enableTelemetry: false,
        enableHardenedMode: false,
        // The shared cache knows a package by its version, and ours keep theirs from one run to the next.
        globalFolder: "../yarn-cache",
        npmPreapprovedPackages: [JUST_PUBLISHED],
        npmRegistryServer: general,
        npmScopes: { loadwright: { npmRegistryServer: ours } },
        unsafeHttpWhitelist: [new URL(ours).hostname],
      }),
    }),
  };
}

export const SETUPS: Setup[] = [
  { ...NPM, name: "npm-11", package: "npm@11.19.1", routes: ["tarballs", "registry"] },
  { ...NPM, name: "npm-10", package: "npm@10.9.4", routes: ["tarballs", "registry"] },
  {
    ...PNPM,
    name: "pnpm-12",
    package: "pnpm@12.29.0",
    routes: ["tarballs", "registry"],
    fields: {},
    files: (registries) => ({
      ...npmrc(registries),
      "pnpm-workspace.yaml": `${PNPM_SETTINGS}overrides:\n    picocolors: 1.1.1 # Our own.\n\nstrictDepBuilds: false\n`,
    }),
  },
  {
    ...PNPM,
    name: "pnpm-10",
    package: "pnpm@10.20.0",
    routes: ["registry"],
    fields: { pnpm: { overrides: OWN_OVERRIDE } },
    files: (registries) => ({ ...npmrc(registries), "pnpm-workspace.yaml": PNPM_SETTINGS }),
  },
  {
    ...YARN,
    name: "yarn-1",
    package: "yarn@1.22.22",
    routes: ["tarballs", "registry"],
    install: ["install"],
    cleanInstall: ["install", "--frozen-lockfile"],
    files: (registries) => ({
      ...npmrc(registries),
      ".yarnrc": `registry "${registries.general}"\ndisable-self-update-check true\nignore-engines true\n`,
    }),
  },
  {
    name: "bun",
    package: "bun@1.5.0",
    program: "bun",
    routes: ["tarballs", "registry"],
    lockFile: "bun.lock",
    install: ["install"],
    cleanInstall: ["install", "--frozen-lockfile"],
    fields: { overrides: OWN_OVERRIDE },
    files: (registries) => ({ ...npmrc(registries), "bunfig.toml": '[install.cache]\ndir = "../bun-cache"\n' }),
  },
  { ...berry("pnp"), name: "yarn-4-pnp", routes: ["tarballs"] },
  { ...berry("node-modules"), name: "yarn-4", routes: ["registry"] },
];
