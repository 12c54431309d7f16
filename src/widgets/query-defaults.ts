/** The host's QueryClient may have other defaults, and the form cannot work under them. */
export const OWN_DEFAULTS = { retry: false, throwOnError: false, networkMode: 'always' } as const;
