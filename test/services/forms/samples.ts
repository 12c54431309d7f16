import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { json, typed } from './open-form.js';

export const sampleText = (name) =>
  readFileSync(join(import.meta.dirname, 'samples', name), 'utf8');

/** For each file: the variables that it starts with, what a person enters, and what is then sent. */
export const SAMPLES = {
  'inputs.form': {
    variables: {
      budget: typed('Long', '900'),
      reference: typed('String', 'T-17'),
      approvers: json([{ label: 'Ann Lee', value: 'ann' }, 'bob']),
    },
    entries: {
      name: 'Eva Berg',
      code: 'C-12',
      email: 'eva@example.com',
      rate: '99.50',
      advance: '150',
      leaves: '2030-01-15',
      call: '09:30:00',
      returns: '2030-01-17T18:00:00+01:00',
      extras: 'late%20check-out breakfast',
      approver: 'ann',
      agreed: 'true',
    },
    sent: {
      name: typed('String', 'Eva Berg'),
      code: typed('String', 'C-12'),
      email: typed('String', 'eva@example.com'),
      phone: typed('String', ''),
      nights: typed('Integer', '2'),
      rate: typed('Double', '99.50'),
      advance: typed('String', '150'),
      leaves: typed('String', '2030-01-15'),
      call: typed('String', '09:30'),
      returns: typed('String', '2030-01-17T18:00+01:00'),
      transport: typed('String', 'train'),
      extras: json(['late check-out', 'breakfast']),
      approver: typed('String', 'ann'),
      tags: json([]),
      urgent: typed('Boolean', false),
      agreed: typed('Boolean', true),
      cost: typed('Integer', '199'),
    },
  },
  'structure.form': {
    variables: {
      number: typed('String', 'O-7'),
      customer: json({ id: 7, name: 'Acme' }),
      lines: json([
        { sku: 'a', article: 'Bolts', quantity: 4, price: 0.5, isFixed: true },
        { sku: 'b', article: 'Nuts', quantity: 2, price: 0.25 },
      ]),
      history: json([{ id: 'O-1', total: 12.5, note: 'late' }]),
    },
    entries: {
      'customer/address/city': 'Bonn',
      shipsElsewhere: 'true',
      country: 'FR',
      depot: 'Lyon',
      'lines[2]/quantity': '9',
      'contacts[1]/name': 'Ann',
    },
    sent: {
      customer: json({ id: 7, name: 'Acme', address: { city: 'Bonn' } }),
      shipsElsewhere: typed('Boolean', true),
      country: typed('String', 'FR'),
      depot: typed('String', 'Lyon'),
      lines: json([
        { sku: 'a', article: 'Bolts', quantity: 4, price: 0.5, isFixed: true },
        { sku: 'b', article: 'Nuts', quantity: 9, price: 0.25 },
      ]),
      contacts: json([{ name: 'Ann', byPhone: false }]),
    },
  },
  'controls.html': {
    variables: { claimant: typed('String', 'Eva Berg'), assessors: json({ ann: 'Ann Lee' }) },
    entries: {
      amount: '12.5',
      policy: 'P123',
      paid: '2030-01-15',
      covered: 'true',
      assessor: 'ann',
    },
    sent: {
      amount: typed('Double', '12.5'),
      days: typed('Integer', '3'),
      policy: typed('String', 'P123'),
      paid: typed('Date', '2030-01-15T00:00:00.000+0000'),
      covered: typed('Boolean', true),
      assessor: typed('String', 'ann'),
      risk: typed('String', 'low'),
      audit: typed('Boolean', false),
      remarks: typed('String', ''),
      channel: typed('String', 'web'),
    },
  },
};
