import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumPath } from '../../support/chromium.js';

/** Nothing but the page under test may use the network. */
const OFFLINE = {
  // Loopback alone needs no name server.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.prefetch-next': false,
  'app.update.auto': false,
  'app.normandy.enabled': false,
  'browser.region.update.enabled': false,
  'browser.region.network.url': '',
  'browser.topsites.contile.enabled': false,
  'browser.translations.enable': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'messaging-system.rsexperimentloader.enabled': false,
  'toolkit.telemetry.enabled': false,
};

function firefoxPath() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['firefox-esr', 'firefox'].map((name) => join(folder, name)),
  );
  const found = process.env.FIREFOX_PATH ?? onPath.find(existsSync);
  if (!found) throw new Error('Install Firefox, or set FIREFOX_PATH.');
  return found;
}

/** A native date control follows the browser's language, which must not be the machine's. */
const shared = { timeout: 120_000, env: { ...process.env, LANG: 'en_US.UTF-8', LC_ALL: '' } };

export const launchers = {
  Firefox: (downloads) =>
    puppeteer.launch({
      ...shared,
      browser: 'firefox',
      executablePath: firefoxPath(),
      extraPrefsFirefox: {
        ...OFFLINE,
        'intl.locale.requested': 'en-US',
        'browser.download.folderList': 2,
        'browser.download.dir': downloads,
        'browser.download.alwaysOpenPanel': false,
      },
    }),
  Chromium: () =>
    puppeteer.launch({
      ...shared,
      executablePath: chromiumPath(),
      args: ['--no-sandbox', '--lang=en-US', '--disable-component-update'],
    }),
};
