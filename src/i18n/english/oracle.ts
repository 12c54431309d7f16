/** Notices of the Oracle adapter. */
export const oracle = {
  notice_needsCertificate:
    'This task must be signed with a certificate, so it cannot be completed here.',
  notice_cannotDismiss: 'This task is only for your information. It cannot be dismissed here.',
};
