export interface PdfText {
  /** In points, from the top left corner of an A4 page. */
  readonly at: readonly [x: number, y: number];
  /** ASCII only, so that a character is a byte. */
  readonly text: string;
  readonly size?: number;
  readonly isBold?: boolean;
}

const [WIDTH, HEIGHT] = [595, 842];

/** A page of text in two of the fonts that every reader has. */
export function pdfOf(texts: readonly PdfText[]): Blob {
  const drawing = texts
    .map(({ at: [x, y], text, size = 11, isBold }) => {
      const escaped = text.replace(/[\\()]/g, '\\$&');
      return `BT /${isBold ? 'B' : 'R'} ${size} Tf ${x} ${HEIGHT - y} Td (${escaped}) Tj ET`;
    })
    .join('\n');
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${WIDTH} ${HEIGHT}] /Contents 4 0 R` +
      ' /Resources << /Font << /R 5 0 R /B 6 0 R >> >> >>',
    `<< /Length ${drawing.length} >>\nstream\n${drawing}\nendstream`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica-Bold >>',
  ];
  let file = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [at, object] of objects.entries()) {
    index += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return new Blob([file, index, trailer], { type: 'application/pdf' });
}
