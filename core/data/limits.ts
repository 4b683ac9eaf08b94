/** Rows in a dataset, over all its entities. */
export const MAX_ROWS = 250_000;

/** Bytes in an imported CSV or JSON file. */
export const MAX_FILE_BYTES = 20_000_000;

export const FILE_TOO_LARGE = `The file is larger than the limit of ${MAX_FILE_BYTES / 1_000_000} MB.`;

/** Digits of a BigInteger or BigDecimal, on either side of the point. */
export const MAX_DIGITS = 1000;

/** Problems reported for one dataset or file. */
export const MAX_PROBLEMS = 100;

/** Rows generated at a time, over all entities. */
export const MAX_GENERATED_ROWS = 50_000;

export const DEFAULT_GENERATED_ROWS = 10;
