-- Fictional data: every row that the first release (commit 25c194a, database format 1) wrote through its API.
-- It loads on top of that release's migrations. Never edit it.
-- So that no clock changes their meaning, the deadlines of keys and key failures, and the time of a sign-out,
-- were then moved to 2020 or the 2980s.

DELETE FROM _prisma_migrations;

INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name, logs, rolled_back_at, started_at, applied_steps_count) VALUES
  ('e01e2750-e8d9-4e80-aa33-94fbfe5bbdbd', '1b343b190e3e8bccd4e198da838829bd5e2be1452d0d8e9ee44f2bccb26d9a12', '2026-12-21 16:38:17.309268+00', '20261221050636_init', NULL, NULL, '2026-12-21 16:38:17.257038+00', '1'),
  ('6bb30141-ce84-4c14-8f25-be84b326316b', '488c072995ea33d1db39ed408cbec07d6c17310d8faccd881283afe5d0dfad9e', '2026-12-21 16:38:17.330028+00', '20261221050700_indexes_and_trigger', NULL, NULL, '2026-12-21 16:38:17.311019+00', '1'),
  ('5398f961-28c7-4797-8030-cff5666a4299', '4b719eaad841722b89c0902af4f5992543afbcea156d78afd63c79c3db3cfeb0', '2026-12-21 16:38:17.335034+00', '20261221090451_key_rotator', NULL, NULL, '2026-12-21 16:38:17.331122+00', '1');

INSERT INTO users (id, seq, roles, contact_name, contact_email, contact_phone, suspended, signed_out_at, search_text, created_at) VALUES
  ('did:privy:fictional0admin', '1', '{admin}', 'Fictional Admin', '', '', 'false', NULL, 'did:privy:fictional0admin
fictional admin
0x3434343434343434343434343434343434343434', '2026-12-21 16:38:17.992+00'),
  ('did:privy:fictional0member', '2', '{organizer,improver,proposer,voter,supervisor,affiliate}', 'Zoë O''Fictional 🌁', 'Member@example.org', '555 0100', 'false', NULL, 'did:privy:fictional0member
zoe o''fictional 🌁
member@example.org
0x1212121212121212121212121212121212121212
0xabababababababababababababababababababab
fictiona1so1anaaddress111111111111111111111', '2026-12-21 16:38:18.242+00'),
  ('did:privy:fictional0merchant', '3', '{merchant,issuer}', '', '', '', 'false', NULL, 'did:privy:fictional0merchant', '2026-12-21 16:38:18.253+00'),
  ('did:privy:fictional0suspended', '4', '{}', '', '', '', 'true', NULL, 'did:privy:fictional0suspended', '2026-12-21 16:38:18.266+00'),
  ('did:privy:fictional0signedout', '5', '{}', '', '', '', 'false', '2020-01-01 00:00:00+00', 'did:privy:fictional0signedout', '2026-12-21 16:38:18.279+00');

INSERT INTO wallets (user_id, chain_type, eoa_address) VALUES
  ('did:privy:fictional0admin', 'ethereum', '0x3434343434343434343434343434343434343434'),
  ('did:privy:fictional0member', 'ethereum', '0xaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaB'),
  ('did:privy:fictional0member', 'ethereum', '0x1212121212121212121212121212121212121212'),
  ('did:privy:fictional0member', 'solana', 'Fictiona1So1anaAddress111111111111111111111');

INSERT INTO sessions (id, seq, user_id, fingerprint, refreshable, device, address, created_at, last_used_at, token_expires_at, ended_at, ended_by) VALUES
  ('8f4aeaf1-d923-4361-82cf-07df1be1536f', '1', 'did:privy:fictional0admin', '2NXCxOjB4yLIGX-9ZoJ4GQidrReym5I7kSxgozF92WE', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-21 16:38:17.992+00', '2026-12-21 16:38:17.992+00', '2984-01-15 08:53:20+00', NULL, NULL),
  ('d75f9247-dbb4-47f5-b1dd-c311cba11dc1', '2', 'did:privy:fictional0member', '0Yic_YFVo5uEzVJf4ZVIONT0-aT7Mio2xFetfl4xxk0', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-21 16:38:18.242+00', '2026-12-21 16:38:18.242+00', '2984-01-15 08:53:20+00', NULL, NULL),
  ('5cccfac6-170b-47b8-9730-29e5c2f3fa3c', '3', 'did:privy:fictional0merchant', 'fe1hwOaaWfcECXj45s5KrfuRl5kax1Mh4R4Y0ldxTWY', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-21 16:38:18.253+00', '2026-12-21 16:38:18.253+00', '2984-01-15 08:53:20+00', NULL, NULL),
  ('b0db3b71-05a6-4e28-9428-7ef40cb1549e', '4', 'did:privy:fictional0suspended', 'uU8K65revjlxXyIEHJNZog8HTuA7sp4w4mfEH8U7bdk', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-21 16:38:18.266+00', '2026-12-21 16:38:18.266+00', '2984-01-15 08:53:20+00', NULL, NULL),
  ('79146ed8-1773-41d2-a05e-c66b03ee7a35', '5', 'did:privy:fictional0signedout', 'LUBG_D-CaqKmdZHCw-pKfU4N_vaPzSW52HnjbELlWRA', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-21 16:38:18.279+00', '2026-12-21 16:38:18.279+00', '2984-01-15 08:53:20+00', '2026-12-21 16:38:18.782+00', 'admin'),
  ('e276883e-b5b1-4daf-9895-7545c937fef9', '6', 'did:privy:fictional0member', 'IC5D2jHhKt9vN4o5qAooraattFAeo0QWVCBLq9tWNfc', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-21 16:38:18.655+00', '2026-12-21 16:38:18.655+00', '2984-01-15 08:53:20+00', '2026-12-21 16:38:18.673+00', 'user'),
  ('f8af4c17-f54b-44f1-9b94-d9c440c6ab8a', '7', 'did:privy:fictional0member', 'NMIXMVXe3-a-CwpLWWzy2Dq_01V0WUjnO5UDc8UYTQ8', 'false', 'Firefox on Linux', '127.0.0.1', '2026-12-21 16:38:18.69+00', '2026-12-21 16:38:18.69+00', '2984-01-15 08:53:20+00', NULL, NULL),
  ('be6ca1ef-5bbb-45a2-951b-9f1f66127b04', '8', 'did:privy:fictional0merchant', 'OWcZMtNHN965aAz85ti-2VXztVvLHkbBlQdzUyavmgc', 'false', 'Firefox on Linux', '127.0.0.1', '2026-12-21 16:38:18.703+00', '2026-12-21 16:38:18.703+00', '2984-01-15 08:53:20+00', '2026-12-21 16:38:18.715+00', 'user');

INSERT INTO admin_keys (id, seq, name, prefix, scopes, created_by, created_by_key, created_at, expires_at, last_used_at, revoked_at, rotated_by) VALUES
  ('7a70f2ad-2ea7-4b50-816a-d44ef63a906e', '1', 'Active', 'sfluv_jUDCu3', '{admin}', 'did:privy:fictional0admin', NULL, '2026-12-21 16:38:18.823+00', '2984-01-01 00:00:00+00', '2026-12-21 16:38:18.854+00', NULL, NULL),
  ('1d13054f-76c7-42f6-99c3-39d4bd2a1c24', '2', 'Made by a key', 'sfluv_MQgb3w', '{events:read,events:write}', 'did:privy:fictional0admin', '7a70f2ad-2ea7-4b50-816a-d44ef63a906e', '2026-12-21 16:38:18.865+00', '2984-01-01 00:00:00+00', '2026-12-21 16:38:19.43+00', NULL, NULL),
  ('1a49f578-0876-4d13-a78f-33856934f48c', '3', 'Rotated', 'sfluv_5rjSBy', '{users:read}', 'did:privy:fictional0admin', 'ADMIN_KEY', '2026-12-21 16:38:18.879+00', '2984-01-01 00:00:00+00', NULL, NULL, 'did:privy:fictional0admin'),
  ('d901a1c8-8bd0-48b2-b73b-490eb4b0ef61', '4', 'Revoked', 'sfluv_PUSTJx', '{users:read}', 'did:privy:fictional0admin', NULL, '2026-12-21 16:38:18.952+00', '2984-01-01 00:00:00+00', NULL, '2026-12-21 16:38:18.966+00', NULL),
  ('6ecb6c2b-8c52-4487-a735-5b225d8902a1', '5', 'Expired', 'sfluv_mPKUwA', '{users:read}', 'did:privy:fictional0admin', NULL, '2026-12-21 16:38:18.976+00', '2020-01-01 00:00:00+00', NULL, NULL, NULL);

INSERT INTO admin_key_secrets (hash, key_id, retires_at) VALUES
  ('0a826f98082d97fd7d9f212ba92e9a7229f39d7b82fb51ae75a297389a5b8ae7', '1d13054f-76c7-42f6-99c3-39d4bd2a1c24', NULL),
  ('20022b564d37d2d47e4cfbe48626624e291aa82e3a610ae51eff20daf2f1ac05', '1a49f578-0876-4d13-a78f-33856934f48c', '2020-01-01 00:00:00+00'),
  ('340b389410f9238b352b193bcc4b8a4e5e5111416a65952b9b9ff2e2d0319d36', '1a49f578-0876-4d13-a78f-33856934f48c', '2983-01-01 00:00:00+00'),
  ('3bc2e9d7e053a09295f31e48be667f0dffe8125ba0cd324095070b3e26fd73e5', '6ecb6c2b-8c52-4487-a735-5b225d8902a1', NULL),
  ('759fc3c733ccb3c3c787b18d1302f8c3328e006d67441b1f0fb59b60d5ff6208', '7a70f2ad-2ea7-4b50-816a-d44ef63a906e', NULL),
  ('d35daa39c6ef68617f595c74d74bf228e668c998c386b351d0c9b049bbaffcba', 'd901a1c8-8bd0-48b2-b73b-490eb4b0ef61', NULL),
  ('fed0c007139a0f934f9f7d7087f0fc8cdad10df500e63bcf960c8a510b97f18e', '1a49f578-0876-4d13-a78f-33856934f48c', NULL);

INSERT INTO key_failures (address, count, resets_at) VALUES
  ('127.0.0.1', '1', '2020-01-01 00:00:00+00');

INSERT INTO audit_log (id, at, action, actor, key, key_name, target, changes, address, request_id) VALUES
  ('1', '2026-12-21 16:38:17.992+00', 'session.start', 'did:privy:fictional0admin', NULL, NULL, '8f4aeaf1-d923-4361-82cf-07df1be1536f', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0admin", "before": null}}', '127.0.0.1', '28ccc7e9-3ec5-4540-b9d8-b328d4ed48fb'),
  ('2', '2026-12-21 16:38:18.189+00', 'user.role', NULL, 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0admin', '{"is_admin": {"after": true, "before": false}}', '127.0.0.1', '20e3ad3f-6750-4dac-a583-6c860eaf277e'),
  ('3', '2026-12-21 16:38:18.242+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, 'd75f9247-dbb4-47f5-b1dd-c311cba11dc1', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', '69ef80ea-0bd4-4ee4-9832-9899560011d2'),
  ('4', '2026-12-21 16:38:18.253+00', 'session.start', 'did:privy:fictional0merchant', NULL, NULL, '5cccfac6-170b-47b8-9730-29e5c2f3fa3c', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0merchant", "before": null}}', '127.0.0.1', 'e4035411-2ef0-42ce-b358-5a737fa067fe'),
  ('5', '2026-12-21 16:38:18.266+00', 'session.start', 'did:privy:fictional0suspended', NULL, NULL, 'b0db3b71-05a6-4e28-9428-7ef40cb1549e', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0suspended", "before": null}}', '127.0.0.1', 'db6e9234-ed83-4c8a-9959-0938f6bc7ee8'),
  ('6', '2026-12-21 16:38:18.279+00', 'session.start', 'did:privy:fictional0signedout', NULL, NULL, '79146ed8-1773-41d2-a05e-c66b03ee7a35', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0signedout", "before": null}}', '127.0.0.1', '6887076b-4a44-4658-86c0-6461b3586757'),
  ('7', '2026-12-21 16:38:18.312+00', 'user.update', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0admin', '{"contact_name": {"after": "Fictional Admin", "before": ""}}', '127.0.0.1', 'f6ea9fe9-cf0f-463d-a83d-281b59334e54'),
  ('8', '2026-12-21 16:38:18.405+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_organizer": {"after": true, "before": false}}', '127.0.0.1', 'b1b07623-a5f4-455f-b54c-6a9919b1a693'),
  ('9', '2026-12-21 16:38:18.426+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_improver": {"after": true, "before": false}}', '127.0.0.1', 'f9895f3c-4053-4fe8-b394-8aa4e4b48e51'),
  ('10', '2026-12-21 16:38:18.452+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_proposer": {"after": true, "before": false}}', '127.0.0.1', 'ae50dc14-6c62-45ea-ad71-44094205a997'),
  ('11', '2026-12-21 16:38:18.466+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_voter": {"after": true, "before": false}}', '127.0.0.1', '8ced9709-afcb-4a20-b567-617d4e276882'),
  ('12', '2026-12-21 16:38:18.488+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_issuer": {"after": true, "before": false}}', '127.0.0.1', '90473170-de42-464e-816c-343b4d368b5c'),
  ('13', '2026-12-21 16:38:18.505+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_supervisor": {"after": true, "before": false}}', '127.0.0.1', '1fc9b659-0675-4d34-a722-46c3c58e5f0a'),
  ('14', '2026-12-21 16:38:18.524+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_affiliate": {"after": true, "before": false}}', '127.0.0.1', 'fb16e8e2-e6f1-4a3b-962c-7f16e246d5ff'),
  ('15', '2026-12-21 16:38:18.544+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_issuer": {"after": false, "before": true}}', '127.0.0.1', '43172a88-8dbb-452b-8d91-7dcae4233707'),
  ('16', '2026-12-21 16:38:18.568+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0merchant', '{"is_issuer": {"after": true, "before": false}}', '127.0.0.1', '2b06e2d2-c781-4025-95e2-f80edc0a1b26'),
  ('17', '2026-12-21 16:38:18.634+00', 'user.update', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0admin', '{"wallets": {"after": ["0x3434343434343434343434343434343434343434"], "before": []}}', '127.0.0.1', '5a271cba-a726-45fc-b9fb-ac2209f81824'),
  ('18', '2026-12-21 16:38:18.655+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, 'e276883e-b5b1-4daf-9895-7545c937fef9', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', '7fbbc7f0-1602-40df-849c-eafe042082ce'),
  ('19', '2026-12-21 16:38:18.678+00', 'session.end', 'did:privy:fictional0member', NULL, NULL, 'e276883e-b5b1-4daf-9895-7545c937fef9', '{"user_id": {"after": null, "before": "did:privy:fictional0member"}, "ended_at": {"after": "2026-12-21T16:38:18.673Z", "before": null}, "ended_by": {"after": "user", "before": null}}', '127.0.0.1', 'db56b5fd-8451-4ef4-8cc9-2b3642d6bc19'),
  ('20', '2026-12-21 16:38:18.69+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, 'f8af4c17-f54b-44f1-9b94-d9c440c6ab8a', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', '7073355b-5d4f-4f02-8ee7-d86e7da5ea2e'),
  ('21', '2026-12-21 16:38:18.703+00', 'session.start', 'did:privy:fictional0merchant', NULL, NULL, 'be6ca1ef-5bbb-45a2-951b-9f1f66127b04', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0merchant", "before": null}}', '127.0.0.1', '26d4f070-b713-4e0c-b184-a8a5dc9bd54c'),
  ('22', '2026-12-21 16:38:18.717+00', 'session.end', 'did:privy:fictional0merchant', NULL, NULL, 'be6ca1ef-5bbb-45a2-951b-9f1f66127b04', '{"user_id": {"after": null, "before": "did:privy:fictional0merchant"}, "ended_at": {"after": "2026-12-21T16:38:18.715Z", "before": null}, "ended_by": {"after": "user", "before": null}}', '127.0.0.1', '98d2cde2-d599-4710-9ad3-2adcc8f17f13'),
  ('23', '2026-12-21 16:38:18.735+00', 'user.suspend', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0merchant', '{"suspended": {"after": true, "before": false}}', '127.0.0.1', 'ada94a7c-345f-4f7d-a16b-8ed6b4487a57'),
  ('24', '2026-12-21 16:38:18.749+00', 'user.restore', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0merchant', '{"suspended": {"after": false, "before": true}}', '127.0.0.1', '0f683c5e-65d7-440e-b29b-78dcf2800f02'),
  ('25', '2026-12-21 16:38:18.764+00', 'user.suspend', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0suspended', '{"suspended": {"after": true, "before": false}}', '127.0.0.1', '75a696d5-3cf8-4263-a4a3-a4c919b2b176'),
  ('26', '2026-12-21 16:38:18.786+00', 'session.end', 'did:privy:fictional0admin', NULL, NULL, '79146ed8-1773-41d2-a05e-c66b03ee7a35', '{"user_id": {"after": null, "before": "did:privy:fictional0signedout"}, "ended_at": {"after": "2026-12-21T16:38:18.782Z", "before": null}, "ended_by": {"after": "admin", "before": null}}', '127.0.0.1', '25e63873-056f-418e-8225-23841881091b'),
  ('27', '2026-12-21 16:38:18.787+00', 'user.sign_out', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0signedout', '{"signed_out_at": {"after": "2026-12-21T16:38:18.779Z", "before": null}}', '127.0.0.1', '25e63873-056f-418e-8225-23841881091b'),
  ('28', '2026-12-21 16:38:18.832+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, '7a70f2ad-2ea7-4b50-816a-d44ef63a906e', '{"name": {"after": "Active", "before": null}, "prefix": {"after": "sfluv_jUDCu3", "before": null}, "scopes": {"after": ["admin"], "before": null}, "expires_at": {"after": "2027-03-21T16:38:18.802Z", "before": null}}', '127.0.0.1', 'ba2e5474-7279-4cff-b8ff-871e01e7d323'),
  ('29', '2026-12-21 16:38:18.868+00', 'key.create', 'did:privy:fictional0admin', '7a70f2ad-2ea7-4b50-816a-d44ef63a906e', 'Active', '1d13054f-76c7-42f6-99c3-39d4bd2a1c24', '{"name": {"after": "Made by a key", "before": null}, "prefix": {"after": "sfluv_MQgb3w", "before": null}, "scopes": {"after": ["events:read", "events:write"], "before": null}, "expires_at": {"after": "2027-03-21T16:38:18.802Z", "before": null}}', '127.0.0.1', '98979b13-5f99-4d64-8e30-e3741a7b1a62'),
  ('30', '2026-12-21 16:38:18.884+00', 'key.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '1a49f578-0876-4d13-a78f-33856934f48c', '{"name": {"after": "Rotated", "before": null}, "prefix": {"after": "sfluv_-h1Flo", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-21T16:38:18.876Z", "before": null}}', '127.0.0.1', '6114e085-5a96-4980-95fc-e657e59d3ef0'),
  ('31', '2026-12-21 16:38:18.904+00', 'key.rotate', 'did:privy:fictional0admin', NULL, NULL, '1a49f578-0876-4d13-a78f-33856934f48c', '{"prefix": {"after": "sfluv_owi5Lu", "before": "sfluv_-h1Flo"}, "grace_seconds": {"after": 0, "before": null}}', '127.0.0.1', '03ed18ca-5309-4356-9928-1d616b6419ec'),
  ('32', '2026-12-21 16:38:18.93+00', 'key.rotate', 'did:privy:fictional0admin', NULL, NULL, '1a49f578-0876-4d13-a78f-33856934f48c', '{"prefix": {"after": "sfluv_5rjSBy", "before": "sfluv_owi5Lu"}, "grace_seconds": {"after": 86400, "before": null}}', '127.0.0.1', '40b84c2b-0dfd-4957-9e9c-92cd3e1acdce'),
  ('33', '2026-12-21 16:38:18.954+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, 'd901a1c8-8bd0-48b2-b73b-490eb4b0ef61', '{"name": {"after": "Revoked", "before": null}, "prefix": {"after": "sfluv_PUSTJx", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-21T16:38:18.941Z", "before": null}}', '127.0.0.1', '02a5d6e6-f211-4b51-98d8-575a1b473b2a'),
  ('34', '2026-12-21 16:38:18.968+00', 'key.revoke', 'did:privy:fictional0admin', NULL, NULL, 'd901a1c8-8bd0-48b2-b73b-490eb4b0ef61', '{"revoked_at": {"after": "2026-12-21T16:38:18.966Z", "before": null}}', '127.0.0.1', 'd07e3220-ce27-43cf-9248-da6bcc9cc7d5'),
  ('35', '2026-12-21 16:38:18.981+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, '6ecb6c2b-8c52-4487-a735-5b225d8902a1', '{"name": {"after": "Expired", "before": null}, "prefix": {"after": "sfluv_mPKUwA", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-21T16:38:18.973Z", "before": null}}', '127.0.0.1', 'ce893363-482b-491f-a5e2-340df342130d'),
  ('36', '2026-12-21 16:38:19.026+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '1', '{"approval": {"after": true, "before": null}}', '127.0.0.1', 'db0f2b3e-5b05-4026-acca-f23e3a9f2ec9'),
  ('37', '2026-12-21 16:38:19.03+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0merchant', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', 'db0f2b3e-5b05-4026-acca-f23e3a9f2ec9'),
  ('38', '2026-12-21 16:38:19.12+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '3', '{"approval": {"after": false, "before": null}, "review_note": {"after": "No such street.", "before": ""}}', '127.0.0.1', 'edc5a51e-3be0-4b0e-9af0-8c25df36ca96'),
  ('39', '2026-12-21 16:38:19.138+00', 'location.create', 'did:privy:fictional0admin', NULL, NULL, '4', '{"name": {"after": "Fictional Deleted", "before": null}, "street": {"after": "1 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0admin", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '6a23eb4a-b54d-4267-ae3f-7fcd3b416d13'),
  ('40', '2026-12-21 16:38:19.158+00', 'location.update', 'did:privy:fictional0admin', NULL, NULL, '4', '{"phone": {"after": "555 0105", "before": ""}}', '127.0.0.1', '81b6a415-7662-40f2-8466-ce2aae1df453'),
  ('41', '2026-12-21 16:38:19.172+00', 'location.delete', 'did:privy:fictional0admin', NULL, NULL, '4', '{"name": {"after": null, "before": "Fictional Deleted"}, "phone": {"after": null, "before": "555 0105"}, "street": {"after": null, "before": "1 Fictional St"}, "owner_id": {"after": null, "before": "did:privy:fictional0admin"}, "opening_hours": {"after": null, "before": []}}', '127.0.0.1', 'f2ba4184-bc43-4eea-8225-5b35ec6e1577'),
  ('42', '2026-12-21 16:38:19.206+00', 'location.create', 'did:privy:fictional0admin', '7a70f2ad-2ea7-4b50-816a-d44ef63a906e', 'Active', '5', '{"lat": {"after": 37.78, "before": null}, "lng": {"after": -122.41, "before": null}, "name": {"after": "Fictional Import", "before": null}, "street": {"after": "9 Fictional St", "before": null}}', '127.0.0.1', 'ae865777-4c2c-4c37-a20d-4c4a2bb096fc'),
  ('43', '2026-12-21 16:38:19.208+00', 'location.import', 'did:privy:fictional0admin', '7a70f2ad-2ea7-4b50-816a-d44ef63a906e', 'Active', 'locations', '{"approve": {"after": false, "before": null}, "created": {"after": 1, "before": null}, "invalid": {"after": 0, "before": null}, "updated": {"after": 0, "before": null}, "unchanged": {"after": 0, "before": null}, "duplicates": {"after": 0, "before": null}}', '127.0.0.1', 'ae865777-4c2c-4c37-a20d-4c4a2bb096fc'),
  ('44', '2026-12-21 16:38:19.236+00', 'event.create', 'did:privy:fictional0admin', NULL, NULL, 'fa2c36cd-a50a-421b-b4ee-68ed2402d63a', '{"id": {"after": "fa2c36cd-a50a-421b-b4ee-68ed2402d63a", "before": null}, "codes": {"after": 2, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional clean-up", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}, "description": {"after": "Gloves provided.", "before": null}}', '127.0.0.1', 'aea1e2b8-6c60-4b07-95e6-d77e9f8a5b91'),
  ('45', '2026-12-21 16:38:19.255+00', 'event.add_codes', 'did:privy:fictional0admin', NULL, NULL, 'fa2c36cd-a50a-421b-b4ee-68ed2402d63a', '{"codes": {"after": 3, "before": 2}}', '127.0.0.1', '926bf0bb-7420-4355-a2e3-bb31e2fcaf46'),
  ('46', '2026-12-21 16:38:19.278+00', 'event.create', 'did:privy:fictional0admin', NULL, NULL, '53929341-c79e-4006-bc34-86c1ae373f87', '{"id": {"after": "53929341-c79e-4006-bc34-86c1ae373f87", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional, ends one day", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 32000000000, "before": null}}', '127.0.0.1', '07a752c9-a8c7-408b-a0b8-b890c33a76f8'),
  ('47', '2026-12-21 16:38:19.309+00', 'event.create', 'did:privy:fictional0admin', NULL, NULL, '43bbdcaa-87d4-42dd-b0e8-029ffd8ff157', '{"id": {"after": "43bbdcaa-87d4-42dd-b0e8-029ffd8ff157", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional, ended", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}}', '127.0.0.1', 'f9b53dff-7194-40e5-bff8-5a1bf1688912'),
  ('48', '2026-12-21 16:38:19.322+00', 'event.update', 'did:privy:fictional0admin', NULL, NULL, '43bbdcaa-87d4-42dd-b0e8-029ffd8ff157', '{"expiration": {"after": 1577836800, "before": 0}}', '127.0.0.1', 'c3fd07fc-72bf-40e6-9e46-f918d00986c8'),
  ('49', '2026-12-21 16:38:19.338+00', 'event.create', 'did:privy:fictional0admin', NULL, NULL, '0edd6e83-519b-404b-81a1-6b6708797918', '{"id": {"after": "0edd6e83-519b-404b-81a1-6b6708797918", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional, deleted", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}}', '127.0.0.1', 'e78932e5-5a40-42c6-a920-65c22ca695f4'),
  ('50', '2026-12-21 16:38:19.351+00', 'event.delete', 'did:privy:fictional0admin', NULL, NULL, '0edd6e83-519b-404b-81a1-6b6708797918', '{"id": {"after": null, "before": "0edd6e83-519b-404b-81a1-6b6708797918"}, "codes": {"after": null, "before": 1}, "owner": {"after": null, "before": "did:privy:fictional0admin"}, "title": {"after": null, "before": "Fictional, deleted"}, "amount": {"after": null, "before": 5}, "claims": {"after": null, "before": 0}, "expiration": {"after": null, "before": 0}}', '127.0.0.1', '56417bda-4395-4ca4-a6b9-f3a171f8412b'),
  ('51', '2026-12-21 16:38:19.424+00', 'claim.create', 'did:privy:fictional0admin', NULL, NULL, '2', '{"event": {"after": "fa2c36cd-a50a-421b-b4ee-68ed2402d63a", "before": null}, "address": {"after": "0x3434343434343434343434343434343434343434", "before": null}}', '127.0.0.1', '272b4d41-5b9e-461c-b2e6-7be12e7ed185'),
  ('52', '2026-12-21 16:38:19.44+00', 'claim.pay', 'did:privy:fictional0admin', '1d13054f-76c7-42f6-99c3-39d4bd2a1c24', 'Made by a key', '1', '{"tx_hash": {"after": "0xabababababababababababababababababababababababababababababababab", "before": null}}', '127.0.0.1', '8cdb9cc8-0015-4039-90b6-ed85fdafa998');

INSERT INTO locations (id, name, description, type, street, city, state, zip, lat, lng, phone, email, website, image_url, maps_page, google_id, rating, opening_hours, approval, owner_id, review_note, admin_email, admin_phone, contact_firstname, contact_lastname, contact_phone, pos_system, sole_proprietorship, tipping_policy, tipping_division, table_coverage, service_stations, tablet_model, messaging_service, reference, revision, search_text, match_key, created_at) VALUES
  ('1', 'Fictional Café', E'Two lines,
with "quotes" and a \\.', 'Cafe', '1 Fictional St', 'San Francisco', 'CA', '94103', '37.7749', '-122.4194', '555 0104', 'cafe@example.org', 'https://example.org', 'https://example.org/a.png', 'https://example.org/map', 'fictional-place', '4.5', '{"Monday: 9–5","Tuesday: closed"}', 'true', 'did:privy:fictional0merchant', '', 'owner@example.org', '555 0102', 'Fic', 'Tional', '555 0103', 'Till', 'Yes', 'Optional', 'Shared', 'Counter', '2', 'Slate', 'SMS', 'A neighbour', '3', E'fictional cafe
cafe
1 fictional st
san francisco
94103
two lines, with "quotes" and a \\.', 'rVL5vX3FAKj9zKfQ8p5IP5yNwqwgc04uS_9NFKvl9Ss', '2026-12-21 16:38:19+00'),
  ('2', 'Fictional Pending', '', '', '1 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', NULL, 'did:privy:fictional0member', '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '1', 'fictional pending
1 fictional st', 'RTJMflSOlmFCJaZS9Wg1g-lSaak-IJi1ImsJhRqYCJA', '2026-12-21 16:38:19.092+00'),
  ('3', 'Fictional Rejected', '', '', '1 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'false', 'did:privy:fictional0merchant', 'No such street.', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional rejected
1 fictional st', 'oICoy0RT0fehsDVD6Hn_7Ye89nN2KGqi9WvPLk_Mma4', '2026-12-21 16:38:19.104+00'),
  ('5', 'Fictional Import', '', '', '9 Fictional St', '', '', '', '37.78', '-122.41', '', '', '', '', '', '', NULL, '{}', NULL, NULL, '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '1', 'fictional import
9 fictional st', 'w-892upEbnQ_mqCSItzYc_fjbIEPtItTymxhx2fFzEk', '2026-12-21 16:38:19.198+00');

INSERT INTO events (id, seq, title, description, amount, code_count, claim_count, expires_at, owner_id, search_text) VALUES
  ('fa2c36cd-a50a-421b-b4ee-68ed2402d63a', '1', 'Fictional clean-up', 'Gloves provided.', '5', '3', '2', NULL, 'did:privy:fictional0admin', 'fictional clean-up
gloves provided.'),
  ('53929341-c79e-4006-bc34-86c1ae373f87', '2', 'Fictional, ends one day', '', '5', '1', '0', '2984-01-15 08:53:20+00', 'did:privy:fictional0admin', 'fictional, ends one day'),
  ('43bbdcaa-87d4-42dd-b0e8-029ffd8ff157', '3', 'Fictional, ended', '', '5', '1', '0', '2020-01-01 00:00:00+00', 'did:privy:fictional0admin', 'fictional, ended');

INSERT INTO codes (id, seq, event_id) VALUES
  ('bc478a9a-8027-40e5-84a4-65f2ef67974a', '1', 'fa2c36cd-a50a-421b-b4ee-68ed2402d63a'),
  ('eefc17f8-5724-4cc8-966a-3d41d8c8ba0d', '2', 'fa2c36cd-a50a-421b-b4ee-68ed2402d63a'),
  ('8997f292-6dc7-4fd2-89be-587bf6fd1c41', '3', 'fa2c36cd-a50a-421b-b4ee-68ed2402d63a'),
  ('309167ba-16a8-4a18-b9b2-57093bf3739e', '4', '53929341-c79e-4006-bc34-86c1ae373f87'),
  ('7d4c1d17-350f-4079-ad4f-9c872e8b6eec', '5', '43bbdcaa-87d4-42dd-b0e8-029ffd8ff157');

INSERT INTO claims (id, code_id, event_id, user_id, address, tx_hash, created_at, paid_at) VALUES
  ('1', 'bc478a9a-8027-40e5-84a4-65f2ef67974a', 'fa2c36cd-a50a-421b-b4ee-68ed2402d63a', 'did:privy:fictional0member', '0x1212121212121212121212121212121212121212', '0xabababababababababababababababababababababababababababababababab', '2026-12-21 16:38:19.396+00', '2026-12-21 16:38:19.435+00'),
  ('2', 'eefc17f8-5724-4cc8-966a-3d41d8c8ba0d', 'fa2c36cd-a50a-421b-b4ee-68ed2402d63a', 'did:privy:fictional0admin', '0x3434343434343434343434343434343434343434', NULL, '2026-12-21 16:38:19.42+00', NULL);

SELECT setval('admin_keys_seq_seq', 5);
SELECT setval('audit_log_id_seq', 52);
SELECT setval('claims_id_seq', 2);
SELECT setval('codes_seq_seq', 6);
SELECT setval('events_seq_seq', 4);
SELECT setval('locations_id_seq', 5);
SELECT setval('sessions_seq_seq', 8);
SELECT setval('users_seq_seq', 5);
