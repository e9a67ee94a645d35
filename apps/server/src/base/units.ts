export const KIB = 1024;
export const MIB = 1024 * KIB;

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;

export const describeBytes = (bytes: number): string =>
  bytes >= MIB ? `${Math.round(bytes / MIB)} MB` : `${Math.ceil(bytes / KIB)} kB`;
