// Written by scripts/generate-cp437.mjs. Do not edit.
const LOW_DIGITS = ")^KDFBGILMJQPN&'+H(VXT][a8>cdf~6COU\\S3k{!Nm~}bl|678e(efZYgU[a`_sw80 c@bc^XmjdTpklhi]\\VWon{o-)15%zA\\*l-v.oar}y0~%]ra`^_YDqtxuVsEa";
const HIGH_DIGITS = "\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u001a\u0019\u0019\u0019o\u001c\u001a\u001a\u001a\u001a\u001a\u001a\u0019\u0019\u001av\u0019\u0019\u0019\u0019\u0019\u0019}}}{|||||||||||{{|||{||||||||||||||||||||{{}}}}}!\u001a!\"!\"\u0019\"!!!!s\"!tt\u0019ttvv\u001at\u0019s\u0019so\u0019}\u0019";

/** Bytes 80 to FF of code page 437, which `TextDecoder` does not know. */
export const CP437_HIGH = /* @__PURE__ */ LOW_DIGITS.replace(/./g, (low: string, i: number) =>
  String.fromCharCode(HIGH_DIGITS.charCodeAt(i) * 95 + low.charCodeAt(0) - 2312),
);
