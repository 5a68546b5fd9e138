import { createPublicKey } from 'node:crypto';
import type { KeyObject } from 'node:crypto';
import {
  SignJWT,
  calculateJwkThumbprint,
  createRemoteJWKSet,
  decodeJwt,
  errors,
  exportJWK,
  jwtVerify,
} from 'jose';
import type { JWK, JWTPayload, JWTVerifyGetKey } from 'jose';
import { defaultRoot, parseRoot } from '../drive/paths';
import type { IdentityProvider } from '../options';
import { Refusal } from '../refusal';
import type { User } from '../shared';
import type { SessionHolder } from './sessions';
import { readRsaKey } from './signing-key';

/** Whoever a valid token speaks for. */
export interface Caller extends User, SessionHolder {
  /** The part of the drive that is theirs: `''` for all, or a path such as `/users/ada`. */
  readonly root: string;
  /** For a token of the identity provider, when it ends, in seconds. */
  readonly vouchedUntil?: number;
}

/** When a token that has been verified ends, in milliseconds. */
export const endOf = (token: string): number => (decodeJwt(token).exp ?? 0) * 1000;

const ALGORITHMS = ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'];
const OWN_NAME = 'quire-server';
const DRIVE_ROOT = 'https://claims.tiny.cloud/drive/root';
const LIFETIME_SECONDS = 900;
const MAX_CLAIM = 255;

const invalid = (reason: string): Refusal =>
  new Refusal(401, 'invalid_token', `The token is not valid: ${reason}.`);

const textOf = (claim: unknown): string | undefined =>
  typeof claim === 'string' && claim && claim.length <= MAX_CLAIM && !claim.includes('\0')
    ? claim
    : undefined;

function keysOf({ publicKey, jwksUrl }: IdentityProvider): JWTVerifyGetKey {
  if (!jwksUrl) {
    const key = readRsaKey(() => createPublicKey(publicKey ?? ''), 'identityProvider.publicKey');
    return () => key;
  }
  const remote = createRemoteJWKSet(new URL(jwksUrl));
  return (header, token) =>
    remote(header, token).catch((error: unknown) => {
      if (
        error instanceof errors.JWKSNoMatchingKey ||
        error instanceof errors.JWKSMultipleMatchingKeys
      )
        throw error;
      // Not the caller's fault, so it must not sign them out.
      throw new Refusal(
        503,
        'keys_unavailable',
        "The identity provider's keys could not be fetched.",
      );
    });
}

/** Issues this server's tokens, and checks those and the identity provider's. */
export class Tokens {
  private readonly publicKey: KeyObject;
  private readonly providerKeys?: JWTVerifyGetKey;

  constructor(
    private readonly privateKey: KeyObject,
    private readonly provider: IdentityProvider | undefined,
    private readonly requireSession: (holder: SessionHolder) => Promise<void>,
  ) {
    this.publicKey = createPublicKey(privateKey);
    this.providerKeys = provider && keysOf(provider);
  }

  async jwk(): Promise<JWK> {
    const key = await exportJWK(this.publicKey);
    return { ...key, use: 'sig', alg: 'RS256', kid: await calculateJwkThumbprint(key) };
  }

  async issue(
    { id, name, email, root, sessionId, vouchedUntil = Infinity }: Caller,
    audience = OWN_NAME,
  ): Promise<string> {
    const issuedAt = Math.floor(Date.now() / 1000);
    // Another service is told no more than it asks for.
    const own = audience === OWN_NAME ? { email: email ?? undefined, sid: sessionId } : {};
    return new SignJWT({ name, ...own, [DRIVE_ROOT]: root || '/' })
      .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: (await this.jwk()).kid })
      .setSubject(id)
      .setIssuer(OWN_NAME)
      .setAudience(audience)
      .setIssuedAt(issuedAt)
      .setExpirationTime(Math.min(issuedAt + LIFETIME_SECONDS, vouchedUntil))
      .sign(this.privateKey);
  }

  /** Takes an `Authorization` header. */
  async verify(header: string | null | undefined): Promise<Caller> {
    const token = /^Bearer +(\S+)$/i.exec(header ?? '')?.[1];
    if (!token)
      throw new Refusal(401, 'no_token', 'Send a token in the header "Authorization: Bearer …".');
    const { claims, isOwn } = await this.claimsOf(token).catch((error: unknown) => {
      if (error instanceof Refusal) throw error;
      if (error instanceof errors.JWTExpired)
        throw new Refusal(401, 'expired_token', 'The token has expired.');
      throw invalid(error instanceof errors.JOSEError ? error.message : 'it cannot be read');
    });

    const id = textOf(claims.sub);
    if (!id) throw invalid(`"sub" must be text of 1 to ${MAX_CLAIM} characters`);
    const root = claims[DRIVE_ROOT] === undefined ? defaultRoot(id) : parseRoot(claims[DRIVE_ROOT]);
    if (root === undefined) throw invalid('its drive root must be a path such as /team/ada');
    const isEmailDoubted = String(claims['email_verified']) === 'false';
    const email = (!isEmailDoubted && textOf(claims['email'])?.toLowerCase()) || null;
    // A provider's `sid` names a session of its own.
    const sessionId = isOwn ? textOf(claims['sid']) : undefined;
    await this.requireSession({ sessionId });
    return {
      id,
      sessionId,
      name: textOf(claims['name']) ?? id,
      email,
      root,
      vouchedUntil: isOwn ? undefined : claims.exp,
    };
  }

  private async claimsOf(token: string): Promise<{ claims: JWTPayload; isOwn: boolean }> {
    const { provider, providerKeys } = this;
    const isOwn = !provider || !providerKeys || decodeJwt(token).iss !== provider.issuer;
    const { payload } = await jwtVerify(token, isOwn ? () => this.publicKey : providerKeys, {
      algorithms: ALGORITHMS,
      requiredClaims: ['sub', 'exp'],
      issuer: isOwn ? OWN_NAME : provider.issuer,
      audience: isOwn ? OWN_NAME : provider.audience,
    });
    return { claims: payload, isOwn };
  }
}
