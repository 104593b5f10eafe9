/** Cuts the openings of IFC building models and checks that doors and windows fit them. */

export { type ErrorKind, JambError } from "./error.js";
export { type Model, open } from "./model.js";
export { init, type ModuleSource } from "./module.js";
export type * from "./options.js";
export type * from "./results.js";
export { subtract } from "./subtract.js";
