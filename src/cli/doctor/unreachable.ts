import { failed, type Observation } from './findings.js';
import { say } from './said.js';
import type { Settings } from './settings.js';

const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(?:GET_ISSUER|VERIFY)|CERT_UNTRUSTED|INVALID_CA/;

/** Why a request got no answer at all, from the code that Node gives. */
export function unreachable(error: unknown, { url, timeout, environment }: Settings): Observation {
  const code = codeOf(error);
  if (UNTRUSTED.test(code))
    return failed(
      say`The server's certificate is from an authority that Node does not trust.`,
      say`Set NODE_EXTRA_CA_CERTS to a PEM file with that authority's certificate, here and where
        the adapter runs.`,
    );
  if (/CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/.test(code))
    return failed(
      say`The server's certificate has expired, or is not valid yet.`,
      say`Renew it, or set this machine's clock.`,
    );
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID')
    return failed(
      say`The server's certificate is for another host name.`,
      say`Use the name that is in the certificate.`,
    );
  if (/^ERR_(?:SSL|TLS)_|^EPROTO$/.test(code))
    return failed(
      say`No TLS connection could be agreed.`,
      say`Check that this port speaks https, with TLS 1.2 or later. Plain http mostly has a port of
        its own.`,
    );

  const hasProxy = Object.keys(environment).some((name) => /^https?_proxy$/i.test(name));
  const route = hasProxy
    ? say`Check the host and the port, and any firewall. Node ignores your proxy variables unless
        NODE_USE_ENV_PROXY=1 is set, which needs a recent release.`
    : say`Check the host and the port, and any firewall or VPN.`;
  if (/ENOTFOUND|EAI_AGAIN/.test(code)) return failed(say`The host's name is not known.`, route);
  if (code === 'ECONNREFUSED') return failed(say`Nothing listens on that port.`, route);
  if (code === 'TimeoutError')
    return failed(say`No answer came within the --timeout of ${timeout / 1000} s.`, route);
  const mayWantTls = url.startsWith('http:') && /^(?:UND_ERR_SOCKET|ECONNRESET|HPE_)/.test(code);
  return mayWantTls
    ? failed(say`The server closed the connection.`, say`The port may want https. ${route}`)
    : failed(say`No connection could be made.`, route);
}

function codeOf(error: unknown): string {
  if (!(error instanceof Error)) return '';
  if (error.name === 'TimeoutError') return error.name;
  return 'code' in error && typeof error.code === 'string' ? error.code : codeOf(error.cause);
}
