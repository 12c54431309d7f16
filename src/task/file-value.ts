// An item that stands for a file holds its name, behind a mark while it is only uploaded.

const UPLOAD = /^upload:([0-9a-z]{16})\//;

export function uploadValue(id: string, name: string): string {
  return `upload:${id}/${name}`;
}

/** Undefined for a file that the process already has. */
export function uploadIdIn(value: string): string | undefined {
  return UPLOAD.exec(value)?.[1];
}

export function fileNameIn(value: string): string {
  return value.replace(UPLOAD, '');
}
