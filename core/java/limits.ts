export const MAX_FILES = 20_000;
export const MAX_FILE_LENGTH = 2_000_000;
export const MAX_TOTAL_LENGTH = 150_000_000;
