/** Whether the address is relative or has a scheme that the sanitiser keeps on a link. */
export function isSafeLink(address: string): boolean {
  // Browsers skip control characters and spaces when they read a scheme.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(address.replace(/[^!-\uffff]/g, ''))?.[1];
  return !scheme || /^(?:https?|ftps?|mailto|tel|callto|sms|cid|xmpp|matrix)$/i.test(scheme);
}
