-- Fictional data: every row that commit 1c2012f wrote through its API. It loads on top of that release's migrations.
-- So that no clock changes their meaning, deadlines and the times of sign-outs, unlocks, identity tokens and
-- lapsed sessions were moved into the past or to 2984. Never edit it.

DELETE FROM _prisma_migrations;

INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name, logs, rolled_back_at, started_at, applied_steps_count) VALUES
  ('1ab36bc4-ef1f-4029-b98b-dec620ef405b', 'b6836fd978861221f29af01a9c930158a949ffe1e71f4377e2133cd874a54b6d', '2026-12-25 02:42:56.107941+00', '20261224200000_roles', NULL, NULL, '2026-12-25 02:42:56.09709+00', '1'),
  ('21c4cd06-89fb-4a70-9f7c-f537de812544', '6325ce679f15c5cbf9d1fd458bbcfebfcb10ef871ca591b8640bd18c57698c1f', '2026-12-25 02:42:56.078671+00', '20261224185500_refused_sessions', NULL, NULL, '2026-12-25 02:42:56.071446+00', '1'),
  ('2db01018-6252-43d3-8f97-dde2ca4e7dd8', '7517f40aad39dda8424279fca4e0ac38be49372dba16763175ecb1bf20af7306', '2026-12-25 02:42:56.023319+00', '20261221164313_what_privy_vouches_for', NULL, NULL, '2026-12-25 02:42:56.011701+00', '1'),
  ('30c0443a-1f30-47bd-bde5-c501fcc23993', '5fbea0858c98903a386cf867a84ee52c4d05e9e478bdc63abc373cad4bdf3874', '2026-12-25 02:42:56.117388+00', '20261224205500_audit_feed', NULL, NULL, '2026-12-25 02:42:56.108321+00', '1'),
  ('44346c7e-bff4-49b9-9e8c-aa6489fb4316', 'd65c0412a3372fe2456a06ac0b7d453539fe2eafb89a82d4d13896f9889019e8', '2026-12-25 02:42:56.039885+00', '20261221171111_admin_mode', NULL, NULL, '2026-12-25 02:42:56.023693+00', '1'),
  ('4cf77522-94ad-437a-9be7-d3d54059587c', '4b719eaad841722b89c0902af4f5992543afbcea156d78afd63c79c3db3cfeb0', '2026-12-25 02:42:56.011269+00', '20261221090451_key_rotator', NULL, NULL, '2026-12-25 02:42:56.000647+00', '1'),
  ('86a1158c-f77b-45b7-a0c9-227ee6fa0833', 'cad3a6ac7eb0c4e508060f4c2853e63519573460057e4242afd0febe740fd0ab', '2026-12-25 02:42:56.071042+00', '20261221175448_named_wallets', NULL, NULL, '2026-12-25 02:42:56.055632+00', '1'),
  ('9d5f96c9-089e-433a-98c9-b627baecc461', '43fe33bea79ea482cb4d61ead9f3ececcacb387dc828dc33e00993cc0beea133', '2026-12-25 02:42:56.055111+00', '20261221172009_erasure_and_retention', NULL, NULL, '2026-12-25 02:42:56.040342+00', '1'),
  ('b1e81215-00b2-4e9e-83aa-373916ba6fcb', '19beb1ab5d709eb4f5c9ad7d132603ea3d8ce31bb29645d646f0749b5e4b56f8', '2026-12-25 02:42:56.128913+00', '20261224211500_word_search', NULL, NULL, '2026-12-25 02:42:56.117835+00', '1'),
  ('c20f6768-af1b-4c98-bcd5-ab5d8666f08d', '1b343b190e3e8bccd4e198da838829bd5e2be1452d0d8e9ee44f2bccb26d9a12', '2026-12-25 02:42:55.97462+00', '20261221050636_init', NULL, NULL, '2026-12-25 02:42:55.914095+00', '1'),
  ('d85da4b2-57b5-4972-872a-4028896858d5', 'b43725b93211de46e2261abc22191da446f25c4f0957790c2facc2d6c95762c5', '2026-12-25 02:42:56.096458+00', '20261224190000_whose_data', NULL, NULL, '2026-12-25 02:42:56.078986+00', '1'),
  ('dae3270f-1dca-431e-b0cf-941b32c85822', '488c072995ea33d1db39ed408cbec07d6c17310d8faccd881283afe5d0dfad9e', '2026-12-25 02:42:56.000129+00', '20261221050700_indexes_and_trigger', NULL, NULL, '2026-12-25 02:42:55.976209+00', '1');

INSERT INTO users (id, seq, roles, contact_name, contact_email, contact_phone, suspended, signed_out_at, search_text, created_at, identity_issued_at, verified_email, verified_phone, has_passkey, erased_at) VALUES
  ('did:privy:fictional0admin', '2', '{admin}', '', '', '', 'false', NULL, 'did:privy:fictional0admin', '2026-12-25 02:42:56.7+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0aged', '10', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0aged', '2026-12-25 02:42:57.356+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0early', '1', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0early', '2026-12-25 02:42:56.521+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0erased', '12', '{}', '', '', '', 'false', '2020-01-01 00:00:00+00', 'did:privy:fictional0erased', '2026-12-25 02:42:58.619+00', '2020-01-01 00:00:00+00', '', '', 'false', '2026-12-25 02:42:58.619+00'),
  ('did:privy:fictional0guarded', '13', '{admin}', '', '', '', 'false', NULL, 'did:privy:fictional0guarded', '2026-12-25 02:42:58.65+00', NULL, '', '', 'true', NULL),
  ('did:privy:fictional0idle', '9', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0idle', '2026-12-25 02:42:57.31+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0imported', '5', '{voter}', '', '', '', 'false', NULL, 'did:privy:fictional0imported', '2026-12-25 02:42:57.136+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0member', '3', '{organizer,improver,proposer,voter,issuer,supervisor,affiliate}', 'Zoë O''Fictional 🌁', 'Member@example.org', '555 0100', 'false', NULL, 'did:privy:fictional0member
zoe o''fictional 🌁
member@example.org
verified@example.org
+14155550100
0x1212121212121212121212121212121212121212
0x7878787878787878787878787878787878787878
0xabababababababababababababababababababab
fictiona1so1anaaddress111111111111111111111
0x5656565656565656565656565656565656565656', '2026-12-25 02:42:56.714+00', '2020-01-01 00:00:00+00', 'verified@example.org', '+14155550100', 'false', NULL),
  ('did:privy:fictional0merchant', '4', '{merchant}', '', '', '', 'false', NULL, 'did:privy:fictional0merchant', '2026-12-25 02:42:56.726+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0restored', '8', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0restored', '2026-12-25 02:42:57.267+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0signedout', '7', '{}', '', '', '', 'false', '2020-01-01 00:00:00+00', 'did:privy:fictional0signedout', '2026-12-25 02:42:57.239+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0staff', '11', '{support,pro}', '', '', '', 'false', NULL, 'did:privy:fictional0staff', '2026-12-25 02:42:58.125+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0suspended', '6', '{}', '', '', '', 'true', NULL, 'did:privy:fictional0suspended', '2026-12-25 02:42:57.212+00', NULL, '', '', 'false', NULL);

INSERT INTO admin_keys (id, seq, name, prefix, scopes, created_by, created_by_key, created_at, expires_at, last_used_at, revoked_at, rotated_by) VALUES
  ('12f70be0-1f24-4e67-8995-0f194a515dfc', '4', 'Revoked', 'sfluv_MIQPp1', '{users:read}', 'did:privy:fictional0admin', NULL, '2026-12-25 02:42:58.953+00', '2984-01-01 00:00:00+00', NULL, '2026-12-25 02:42:58.97+00', NULL),
  ('2f58ac41-4b33-444c-8412-c99fc53ed020', '1', 'Active', 'sfluv_KoCS72', '{admin}', 'did:privy:fictional0admin', NULL, '2026-12-25 02:42:58.852+00', '2984-01-01 00:00:00+00', '2026-12-25 02:42:58.869+00', NULL, NULL),
  ('3af2a1f4-8ebb-41a6-a9d9-f56150870094', '2', 'Scoped', 'sfluv_Fj_1c-', '{events:read}', 'did:privy:fictional0admin', '2f58ac41-4b33-444c-8412-c99fc53ed020', '2026-12-25 02:42:58.878+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL),
  ('469f41da-6987-4da7-808e-0596151445ea', '5', 'Expired', 'sfluv_zntZYR', '{users:read}', 'did:privy:fictional0admin', 'ADMIN_KEY', '2026-12-25 02:42:58.98+00', '2020-01-01 00:00:00+00', NULL, NULL, NULL),
  ('80021188-7fba-4f18-a255-281581347f2b', '3', 'Rotated', 'sfluv_bP8pCm', '{users:read}', 'did:privy:fictional0admin', NULL, '2026-12-25 02:42:58.894+00', '2984-01-01 00:00:00+00', NULL, NULL, 'did:privy:fictional0admin');

INSERT INTO admin_key_secrets (hash, key_id, retires_at) VALUES
  ('3a8cd4b91f11137c4edeef44c4bfcd72f4935bc2f04f9070858032ce7b1d6515', '80021188-7fba-4f18-a255-281581347f2b', NULL),
  ('6eeb1aaee9ca8d3b11d11e26b8b7fb08ff6b0d244f0f34ea4891b54e53877b5b', '80021188-7fba-4f18-a255-281581347f2b', '2984-01-01 00:00:00+00'),
  ('7d695f1eb287e466e97c326efaeafb83ae9a0e324c196e5e3e99a4154df3a01b', '80021188-7fba-4f18-a255-281581347f2b', '2020-01-01 00:00:00+00'),
  ('a95bf19b25fe809326efce900b5663d7bb535021d6a8f31d42dacba0d96b70c5', '12f70be0-1f24-4e67-8995-0f194a515dfc', NULL),
  ('bc32211104b4b662c8552a0dc0452020be04272f3ccdda54dac323c4b217e93e', '469f41da-6987-4da7-808e-0596151445ea', NULL),
  ('cb6af36c764aed431fdd69484d6ea59de33873da49fb4c296045c88f92769e89', '2f58ac41-4b33-444c-8412-c99fc53ed020', NULL),
  ('d9224518e9fa69b3d636f49bdc4b6adb3587a4ba01eba271c9276e8664360aea', '3af2a1f4-8ebb-41a6-a9d9-f56150870094', NULL);

INSERT INTO audit_feed (entry_id, action, "position") VALUES
  ('1', 'session.start', '1'),
  ('2', 'session.end_all', '2'),
  ('3', 'session.start', '3'),
  ('4', 'session.start', '4'),
  ('5', 'session.start', '5'),
  ('6', 'user.role', '6'),
  ('7', 'user.role', '7'),
  ('8', 'user.role', '8'),
  ('9', 'user.role', '9'),
  ('10', 'user.role', '10'),
  ('11', 'user.role', '11'),
  ('12', 'user.role', '12'),
  ('13', 'user.role', '13'),
  ('14', 'user.import', '14'),
  ('15', 'user.role', '15'),
  ('16', 'session.start', '16'),
  ('17', 'session.end', '17'),
  ('18', 'session.start', '18'),
  ('19', 'session.start', '19'),
  ('20', 'session.end', '20'),
  ('21', 'session.start', '21'),
  ('22', 'user.suspend', '22'),
  ('23', 'session.start', '23'),
  ('24', 'session.end', '24'),
  ('25', 'user.sign_out', '25'),
  ('26', 'session.start', '26'),
  ('27', 'user.suspend', '27'),
  ('28', 'user.restore', '28'),
  ('29', 'session.start', '29'),
  ('30', 'session.end', '30'),
  ('31', 'session.start', '31'),
  ('32', 'session.end', '32'),
  ('33', 'location.create', '33'),
  ('34', 'location.review', '34'),
  ('35', 'user.role', '35'),
  ('36', 'location.create', '36'),
  ('37', 'location.update', '37'),
  ('38', 'location.create', '38'),
  ('39', 'location.review', '39'),
  ('40', 'location.create', '40'),
  ('41', 'location.review', '41'),
  ('42', 'user.role', '42'),
  ('43', 'location.review', '43'),
  ('44', 'user.role', '44'),
  ('45', 'location.create', '45'),
  ('46', 'location.review', '46'),
  ('47', 'location.create', '47'),
  ('48', 'location.review', '48'),
  ('49', 'user.role', '49'),
  ('50', 'location.delete', '50'),
  ('51', 'user.role', '51'),
  ('52', 'location.create', '52'),
  ('53', 'location.delete', '53'),
  ('54', 'location.create', '54'),
  ('55', 'location.import', '55'),
  ('56', 'event.create', '56'),
  ('57', 'event.add_codes', '57'),
  ('58', 'claim.create', '58'),
  ('59', 'claim.pay', '59'),
  ('60', 'claim.create', '60'),
  ('61', 'event.create', '61'),
  ('62', 'event.create', '62'),
  ('63', 'event.update', '63'),
  ('64', 'event.create', '64'),
  ('65', 'event.delete', '65'),
  ('66', 'role.create', '66'),
  ('67', 'role.create', '67'),
  ('68', 'role.update', '68'),
  ('69', 'role.create', '69'),
  ('70', 'role.delete', '70'),
  ('71', 'session.start', '71'),
  ('72', 'user.role', '72'),
  ('73', 'user.role', '73'),
  ('74', 'session.start', '74'),
  ('75', 'location.create', '75'),
  ('76', 'location.review', '76'),
  ('77', 'user.role', '77'),
  ('78', 'location.create', '78'),
  ('79', 'event.create', '79'),
  ('80', 'claim.create', '80'),
  ('81', 'claim.pay', '81'),
  ('82', 'location.create', '82'),
  ('83', 'location.review', '83'),
  ('84', 'location.review', '84'),
  ('85', 'location.create', '85'),
  ('86', 'location.review', '86'),
  ('87', 'location.review', '87'),
  ('88', 'location.create', '88'),
  ('89', 'location.review', '89'),
  ('90', 'user.role', '90'),
  ('91', 'location.review', '91'),
  ('92', 'user.role', '92'),
  ('93', 'location.update', '93'),
  ('94', 'location.create', '94'),
  ('95', 'location.review', '95'),
  ('96', 'location.review', '96'),
  ('97', 'location.delete', '97'),
  ('98', 'user.erase', '98'),
  ('99', 'session.start', '99'),
  ('100', 'user.role', '100'),
  ('101', 'passkey.add', '101'),
  ('102', 'session.unlock', '102'),
  ('103', 'session.start', '103'),
  ('104', 'key.create', '104'),
  ('105', 'key.create', '105'),
  ('106', 'key.create', '106'),
  ('107', 'key.rotate', '107'),
  ('108', 'key.rotate', '108'),
  ('109', 'key.create', '109'),
  ('110', 'key.revoke', '110'),
  ('111', 'key.create', '111');

INSERT INTO audit_log (id, at, action, actor, key, key_name, target, changes, address, request_id) VALUES
  ('1', '2026-12-25 02:42:56.529+00', 'session.start', 'did:privy:fictional0early', NULL, NULL, '330456bc-6c08-4ca1-96a9-590392827015', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0early", "before": null}}', '127.0.0.1', '12231f42-2e9d-4afe-bc72-771983725158'),
  ('2', '2026-12-25 02:42:56.675+00', 'session.end_all', NULL, 'ADMIN_KEY', 'ADMIN_KEY', 'everyone', '{"signed_out_at": {"after": "2026-12-25T02:42:56.673Z", "before": null}}', '127.0.0.1', '6fb7fc79-94c9-49eb-b51a-9ef1526ffa83'),
  ('3', '2026-12-25 02:42:56.705+00', 'session.start', 'did:privy:fictional0admin', NULL, NULL, '26f1c208-277f-46f2-86a3-016836a01379', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0admin", "before": null}}', '127.0.0.1', 'b26f83f2-55be-4a37-9ac3-3a35f203b606'),
  ('4', '2026-12-25 02:42:56.717+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, 'd2ad4d14-2f35-454f-91cf-24a29fe226e2', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', '17b5a30d-660d-427b-8a36-ed9ac0583593'),
  ('5', '2026-12-25 02:42:56.728+00', 'session.start', 'did:privy:fictional0merchant', NULL, NULL, 'b36e6171-7b1f-47d1-ab84-2e10e5003b44', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0merchant", "before": null}}', '127.0.0.1', '1a09e052-f2c8-4623-8c2e-7f2afd4320fa'),
  ('6', '2026-12-25 02:42:56.781+00', 'user.role', NULL, 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0admin', '{"is_admin": {"after": true, "before": false}}', '127.0.0.1', 'af67284e-a25e-48cc-b549-78b5127c7e92'),
  ('7', '2026-12-25 02:42:56.826+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_organizer": {"after": true, "before": false}}', '127.0.0.1', '2d9518eb-27fa-4d41-b5f5-7c627d93ae40'),
  ('8', '2026-12-25 02:42:56.852+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_improver": {"after": true, "before": false}}', '127.0.0.1', '645c8170-12c0-4a9b-9453-aa3ced182c62'),
  ('9', '2026-12-25 02:42:56.875+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_proposer": {"after": true, "before": false}}', '127.0.0.1', 'c821bd38-c097-4826-a150-463ca99a4b24'),
  ('10', '2026-12-25 02:42:56.895+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_voter": {"after": true, "before": false}}', '127.0.0.1', 'f4af688c-ba61-450a-8ffc-5bbd748f5eb4'),
  ('11', '2026-12-25 02:42:56.913+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_issuer": {"after": true, "before": false}}', '127.0.0.1', 'd567efda-2e80-4fb6-8e3b-596dc372219b'),
  ('12', '2026-12-25 02:42:56.933+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_supervisor": {"after": true, "before": false}}', '127.0.0.1', '5ae269f3-f6ed-43fe-80e1-8bfb3b4b115a'),
  ('13', '2026-12-25 02:42:56.954+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_affiliate": {"after": true, "before": false}}', '127.0.0.1', 'd1e0b860-cb0e-4e93-bf04-a53db88c37b2'),
  ('14', '2026-12-25 02:42:57.147+00', 'user.import', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0imported', '{"user_id": {"after": "did:privy:fictional0imported", "before": null}}', '127.0.0.1', '7895f180-adf4-428e-98e8-321c7f56d0a9'),
  ('15', '2026-12-25 02:42:57.147+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0imported', '{"is_voter": {"after": true, "before": false}}', '127.0.0.1', '7895f180-adf4-428e-98e8-321c7f56d0a9'),
  ('16', '2026-12-25 02:42:57.166+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, '5dbc0e20-5a34-4741-a0ff-e7d9270043d3', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', '393eb522-22f4-4014-9d01-5be25dd76dae'),
  ('17', '2026-12-25 02:42:57.18+00', 'session.end', 'did:privy:fictional0member', NULL, NULL, '5dbc0e20-5a34-4741-a0ff-e7d9270043d3', '{"user_id": {"after": null, "before": "did:privy:fictional0member"}, "ended_at": {"after": "2026-12-25T02:42:57.177Z", "before": null}, "ended_by": {"after": "user", "before": null}}', '127.0.0.1', '450ca09d-10fa-4625-9a6b-80753ea1ca7f'),
  ('18', '2026-12-25 02:42:57.188+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, '69a0009d-9111-45ae-8a68-b5f996665f87', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', '70c65a35-5877-401d-be32-72c3fe06a430'),
  ('19', '2026-12-25 02:42:57.196+00', 'session.start', 'did:privy:fictional0merchant', NULL, NULL, '1869a334-143e-49a8-8a21-7b9cc6acfc48', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0merchant", "before": null}}', '127.0.0.1', 'd9de13df-ae18-4875-88bb-414bab9dd444'),
  ('20', '2026-12-25 02:42:57.205+00', 'session.end', 'did:privy:fictional0merchant', NULL, NULL, '1869a334-143e-49a8-8a21-7b9cc6acfc48', '{"user_id": {"after": null, "before": "did:privy:fictional0merchant"}, "ended_at": {"after": "2026-12-25T02:42:57.204Z", "before": null}, "ended_by": {"after": "user", "before": null}}', '127.0.0.1', '7ee5d281-f65d-4a92-99df-d66886c3c0aa'),
  ('21', '2026-12-25 02:42:57.215+00', 'session.start', 'did:privy:fictional0suspended', NULL, NULL, '86cec810-8d50-4140-9fe6-1eefc67bbd7f', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0suspended", "before": null}}', '127.0.0.1', '9a836e41-8731-45fd-bdaf-457c6aebb4ca'),
  ('22', '2026-12-25 02:42:57.232+00', 'user.suspend', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0suspended', '{"suspended": {"after": true, "before": false}}', '127.0.0.1', '9459f72b-02e9-4d54-abf5-bf6460f8f2c5'),
  ('23', '2026-12-25 02:42:57.24+00', 'session.start', 'did:privy:fictional0signedout', NULL, NULL, '6e7608d9-19a6-4053-9721-2892671abe68', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0signedout", "before": null}}', '127.0.0.1', 'a5aa72be-9298-44b3-a33f-c5b0ed0ed362'),
  ('24', '2026-12-25 02:42:57.257+00', 'session.end', 'did:privy:fictional0admin', NULL, NULL, '6e7608d9-19a6-4053-9721-2892671abe68', '{"user_id": {"after": null, "before": "did:privy:fictional0signedout"}, "ended_at": {"after": "2026-12-25T02:42:57.255Z", "before": null}, "ended_by": {"after": "admin", "before": null}}', '127.0.0.1', 'a4f0c8ba-6eb3-462b-85ec-85e4e095739c'),
  ('25', '2026-12-25 02:42:57.258+00', 'user.sign_out', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0signedout', '{"signed_out_at": {"after": "2026-12-25T02:42:57.255Z", "before": null}}', '127.0.0.1', 'a4f0c8ba-6eb3-462b-85ec-85e4e095739c'),
  ('26', '2026-12-25 02:42:57.27+00', 'session.start', 'did:privy:fictional0restored', NULL, NULL, 'f45ddb5f-0295-4a03-ba87-eaccec3e43fe', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0restored", "before": null}}', '127.0.0.1', '9a4ef9c2-a853-4f1c-bb26-5cdb6d3ab7e2'),
  ('27', '2026-12-25 02:42:57.285+00', 'user.suspend', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0restored', '{"suspended": {"after": true, "before": false}}', '127.0.0.1', 'cc835adf-8727-4a5d-8878-7c9c78ebd784'),
  ('28', '2026-12-25 02:42:57.301+00', 'user.restore', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0restored', '{"suspended": {"after": false, "before": true}}', '127.0.0.1', 'c448cdbd-40cb-4da4-900d-29d832e05b4f'),
  ('29', '2026-12-25 02:42:57.312+00', 'session.start', 'did:privy:fictional0idle', NULL, NULL, 'b2a94852-0844-415f-b450-dce11d81b06d', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0idle", "before": null}}', '127.0.0.1', '38d5c445-7c9d-4a1c-9317-62907d984b34'),
  ('30', '2026-12-25 02:42:57.34+00', 'session.end', NULL, NULL, NULL, 'b2a94852-0844-415f-b450-dce11d81b06d', '{"user_id": {"after": null, "before": "did:privy:fictional0idle"}, "ended_at": {"after": "2026-12-25T02:42:57.336Z", "before": null}, "ended_by": {"after": "idleness", "before": null}}', '', '646b5e2b-45a2-4e2d-aee5-88c08d36f772'),
  ('31', '2026-12-25 02:42:57.358+00', 'session.start', 'did:privy:fictional0aged', NULL, NULL, 'f590c646-552a-4e86-9d32-11edff2cd67e', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0aged", "before": null}}', '127.0.0.1', '59ed92ab-7bef-48dc-9dec-44370df7a20d'),
  ('32', '2026-12-25 02:42:57.377+00', 'session.end', NULL, NULL, NULL, 'f590c646-552a-4e86-9d32-11edff2cd67e', '{"user_id": {"after": null, "before": "did:privy:fictional0aged"}, "ended_at": {"after": "2026-12-25T02:42:57.376Z", "before": null}, "ended_by": {"after": "age", "before": null}}', '', 'fdfc639b-8365-4d40-99c5-2ffd02b6d932'),
  ('33', '2026-12-25 02:42:57.405+00', 'location.create', 'did:privy:fictional0merchant', NULL, NULL, '1', E'{"lat": {"after": 37.7801, "before": null}, "lng": {"after": -122.4102, "before": null}, "zip": {"after": "04103", "before": null}, "city": {"after": "San Francisco", "before": null}, "name": {"after": "Fictional Café \\"Ünï\\" 🌁", "before": null}, "type": {"after": "cafe", "before": null}, "email": {"after": "cafe@example.org", "before": null}, "phone": {"after": "+1 415 555 0101", "before": null}, "state": {"after": "CA", "before": null}, "rating": {"after": 4.5, "before": null}, "street": {"after": "1 Fictional St", "before": null}, "website": {"after": "https://cafe.example.org", "before": null}, "owner_id": {"after": "did:privy:fictional0merchant", "before": null}, "google_id": {"after": "fictional-place", "before": null}, "image_url": {"after": "https://cafe.example.org/a.png", "before": null}, "maps_page": {"after": "https://maps.example.org/cafe", "before": null}, "reference": {"after": "(private)", "before": null}, "pos_system": {"after": "(private)", "before": null}, "admin_email": {"after": "(private)", "before": null}, "admin_phone": {"after": "(private)", "before": null}, "description": {"after": "Two lines,\\nwith a \\\\ and a ; too", "before": null}, "tablet_model": {"after": "(private)", "before": null}, "contact_phone": {"after": "(private)", "before": null}, "opening_hours": {"after": ["Monday: 9–5", "Tuesday: closed"], "before": null}, "table_coverage": {"after": "(private)", "before": null}, "tipping_policy": {"after": "(private)", "before": null}, "contact_lastname": {"after": "(private)", "before": null}, "service_stations": {"after": "(private)", "before": null}, "tipping_division": {"after": "(private)", "before": null}, "contact_firstname": {"after": "(private)", "before": null}, "messaging_service": {"after": "(private)", "before": null}, "sole_proprietorship": {"after": "(private)", "before": null}}', '127.0.0.1', '59dca40b-65ca-4278-8162-4e8323af5f00'),
  ('34', '2026-12-25 02:42:57.443+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '1', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '20fd8b4e-c204-4bce-8715-3d2a8bb5b540'),
  ('35', '2026-12-25 02:42:57.449+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0merchant', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '20fd8b4e-c204-4bce-8715-3d2a8bb5b540'),
  ('36', '2026-12-25 02:42:57.502+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '2', '{"name": {"after": "Fictional Pending", "before": null}, "street": {"after": "2 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', 'f9c17341-054e-47a1-b343-31805eb9f60e'),
  ('37', '2026-12-25 02:42:57.519+00', 'location.update', 'did:privy:fictional0member', NULL, NULL, '2', '{"admin_email": {"after": "(private)", "before": ""}}', '127.0.0.1', '449e650c-f241-4d55-beb8-2e6e13f0f915'),
  ('38', '2026-12-25 02:42:57.547+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '3', '{"name": {"after": "Fictional Rejected", "before": null}, "street": {"after": "3 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '75be11b4-9cf7-41af-96d5-59e99f4b05fd'),
  ('39', '2026-12-25 02:42:57.564+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '3', '{"approval": {"after": false, "before": null}, "review_note": {"after": "No shop there.", "before": ""}}', '127.0.0.1', '8b0eabb2-f36d-43a3-9e63-bc3d421a07ac'),
  ('40', '2026-12-25 02:42:57.582+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '4', '{"name": {"after": "Fictional Handover", "before": null}, "street": {"after": "4 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "admin_email": {"after": "(private)", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', 'd279531c-baac-462e-8d0b-79f0ee7d0d08'),
  ('41', '2026-12-25 02:42:57.596+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '4', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '9391552f-f370-4997-9a06-15222cb66d24'),
  ('42', '2026-12-25 02:42:57.601+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '9391552f-f370-4997-9a06-15222cb66d24'),
  ('43', '2026-12-25 02:42:57.633+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '4', '{"owner_id": {"after": "did:privy:fictional0merchant", "before": "did:privy:fictional0member"}}', '127.0.0.1', 'aa633379-4258-4ab7-a9ec-f78e20defdc9'),
  ('44', '2026-12-25 02:42:57.638+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": false, "before": true}}', '127.0.0.1', 'aa633379-4258-4ab7-a9ec-f78e20defdc9'),
  ('45', '2026-12-25 02:42:57.657+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '5', '{"name": {"after": "Fictional Unowned", "before": null}, "street": {"after": "5 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '4c105bdf-2e6c-4701-b279-dab013f0ad43'),
  ('46', '2026-12-25 02:42:57.671+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '5', '{"owner_id": {"after": null, "before": "did:privy:fictional0member"}}', '127.0.0.1', '3bbaa659-2edb-4bd3-aeb2-d3222fd5978f'),
  ('47', '2026-12-25 02:42:57.689+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '6', '{"name": {"after": "Fictional Deleted", "before": null}, "street": {"after": "6 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "admin_email": {"after": "(private)", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '2d02e3a8-f1ef-47b7-9bbc-9a11e44e7416'),
  ('48', '2026-12-25 02:42:57.701+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '6', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '3621de87-45b0-44d9-a8da-0062c60c6878'),
  ('49', '2026-12-25 02:42:57.705+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '3621de87-45b0-44d9-a8da-0062c60c6878'),
  ('50', '2026-12-25 02:42:57.716+00', 'location.delete', 'did:privy:fictional0admin', NULL, NULL, '6', '{"name": {"after": null, "before": "Fictional Deleted"}, "street": {"after": null, "before": "6 Fictional St"}, "approval": {"after": null, "before": true}, "owner_id": {"after": null, "before": "did:privy:fictional0member"}, "admin_email": {"after": null, "before": "deleted@example.org"}, "opening_hours": {"after": null, "before": []}}', '127.0.0.1', 'c1fb251f-e413-4149-bf58-7d7387692dbc'),
  ('51', '2026-12-25 02:42:57.723+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": false, "before": true}}', '127.0.0.1', 'c1fb251f-e413-4149-bf58-7d7387692dbc'),
  ('52', '2026-12-25 02:42:57.741+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '7', '{"name": {"after": "Fictional Withdrawn", "before": null}, "street": {"after": "7 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '08492ae8-cce3-45fb-8224-50f632aeea2d'),
  ('53', '2026-12-25 02:42:57.756+00', 'location.delete', 'did:privy:fictional0member', NULL, NULL, '7', '{"name": {"after": null, "before": "Fictional Withdrawn"}, "street": {"after": null, "before": "7 Fictional St"}, "owner_id": {"after": null, "before": "did:privy:fictional0member"}, "opening_hours": {"after": null, "before": []}}', '127.0.0.1', '88f4464d-a90c-4772-8947-45c8f04f2cbe'),
  ('54', '2026-12-25 02:42:57.808+00', 'location.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '8', '{"lat": {"after": 37.78, "before": null}, "lng": {"after": -122.41, "before": null}, "name": {"after": "Fictional Import", "before": null}, "street": {"after": "90 Fictional St", "before": null}, "admin_email": {"after": "(private)", "before": null}}', '127.0.0.1', 'abe1eb5c-db0c-443b-b476-3eeb1c996894'),
  ('55', '2026-12-25 02:42:57.81+00', 'location.import', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'locations', '{"approve": {"after": false, "before": null}, "created": {"after": 1, "before": null}, "invalid": {"after": 0, "before": null}, "updated": {"after": 0, "before": null}, "conflicts": {"after": 0, "before": null}, "unchanged": {"after": 0, "before": null}, "duplicates": {"after": 0, "before": null}}', '127.0.0.1', 'abe1eb5c-db0c-443b-b476-3eeb1c996894'),
  ('56', '2026-12-25 02:42:57.847+00', 'event.create', 'did:privy:fictional0admin', NULL, NULL, '20509dd0-2ef6-434c-928b-e2383d4260b8', '{"id": {"after": "20509dd0-2ef6-434c-928b-e2383d4260b8", "before": null}, "codes": {"after": 3, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional clean-up", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}, "description": {"after": "Bring gloves", "before": null}}', '127.0.0.1', 'a6e83880-92b2-4201-a988-06374a4ba3e0'),
  ('57', '2026-12-25 02:42:57.886+00', 'event.add_codes', 'did:privy:fictional0admin', NULL, NULL, '20509dd0-2ef6-434c-928b-e2383d4260b8', '{"codes": {"after": 4, "before": 3}}', '127.0.0.1', 'de36f498-ad9a-4b81-8a91-3b372991dd97'),
  ('58', '2026-12-25 02:42:57.899+00', 'claim.create', 'did:privy:fictional0member', NULL, NULL, '1', '{"event": {"after": "20509dd0-2ef6-434c-928b-e2383d4260b8", "before": null}, "address": {"after": "(private)", "before": null}}', '127.0.0.1', 'f4ed8071-aec7-41e7-ad4b-376daa1af705'),
  ('59', '2026-12-25 02:42:57.925+00', 'claim.pay', 'did:privy:fictional0admin', NULL, NULL, '1', '{"tx_hash": {"after": "0xabababababababababababababababababababababababababababababababab", "before": null}}', '127.0.0.1', 'dc752e07-4ebb-495c-9edb-58b3a7556ead'),
  ('60', '2026-12-25 02:42:57.94+00', 'claim.create', 'did:privy:fictional0admin', NULL, NULL, '2', '{"event": {"after": "20509dd0-2ef6-434c-928b-e2383d4260b8", "before": null}, "address": {"after": "0x3434343434343434343434343434343434343434", "before": null}}', '127.0.0.1', '1a01b032-b237-40eb-b72d-df0328fb659d'),
  ('61', '2026-12-25 02:42:57.952+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '1f1d6cd5-c407-4bf0-b2a5-786cf16020d2', '{"id": {"after": "1f1d6cd5-c407-4bf0-b2a5-786cf16020d2", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional past event", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 32000000000, "before": null}}', '127.0.0.1', '68563f0a-e554-4b86-818d-9912e0136f03'),
  ('62', '2026-12-25 02:42:57.973+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'ef2324e4-f43e-4ac9-a7bb-b1c1387cbf97', '{"id": {"after": "ef2324e4-f43e-4ac9-a7bb-b1c1387cbf97", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional event", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 32000000000, "before": null}}', '127.0.0.1', 'f4ede518-bd56-4446-8ad3-80673799e6e6'),
  ('63', '2026-12-25 02:42:57.994+00', 'event.update', 'did:privy:fictional0admin', NULL, NULL, 'ef2324e4-f43e-4ac9-a7bb-b1c1387cbf97', '{"title": {"after": "Fictional future event", "before": "Fictional event"}}', '127.0.0.1', 'feddf875-971b-4503-a480-8c8a219dfbb4'),
  ('64', '2026-12-25 02:42:58.01+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '310e9dcf-0623-44d7-ab4c-3bcf55c6ee8f', '{"id": {"after": "310e9dcf-0623-44d7-ab4c-3bcf55c6ee8f", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional deleted event", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}}', '127.0.0.1', 'faf976c3-63d9-4bd2-a915-0762bc1a2220'),
  ('65', '2026-12-25 02:42:58.033+00', 'event.delete', 'did:privy:fictional0admin', NULL, NULL, '310e9dcf-0623-44d7-ab4c-3bcf55c6ee8f', '{"id": {"after": null, "before": "310e9dcf-0623-44d7-ab4c-3bcf55c6ee8f"}, "codes": {"after": null, "before": 1}, "owner": {"after": null, "before": "did:privy:fictional0admin"}, "title": {"after": null, "before": "Fictional deleted event"}, "amount": {"after": null, "before": 5}, "claims": {"after": null, "before": 0}, "expiration": {"after": null, "before": 0}}', '127.0.0.1', '89c26a22-dc18-4129-858f-c3fac4093f45'),
  ('66', '2026-12-25 02:42:58.058+00', 'role.create', 'did:privy:fictional0admin', NULL, NULL, 'support', '{"name": {"after": "support", "before": null}, "scopes": {"after": ["users:read", "users:write"], "before": null}, "built_in": {"after": false, "before": null}, "description": {"after": "Answers members", "before": null}}', '127.0.0.1', '9406ee5b-f22d-4d2c-afa9-33adc417cd9d'),
  ('67', '2026-12-25 02:42:58.077+00', 'role.create', 'did:privy:fictional0admin', NULL, NULL, 'pro', '{"name": {"after": "pro", "before": null}, "scopes": {"after": [], "before": null}, "built_in": {"after": false, "before": null}, "description": {"after": "A paid plan", "before": null}}', '127.0.0.1', 'f248ac01-e620-4edd-a651-ce1a1736132a'),
  ('68', '2026-12-25 02:42:58.09+00', 'role.update', 'did:privy:fictional0admin', NULL, NULL, 'issuer', '{"description": {"after": "Issues credentials", "before": ""}}', '127.0.0.1', 'b548ddb5-f83a-4f84-9a7c-d58ef7752fb2'),
  ('69', '2026-12-25 02:42:58.104+00', 'role.create', 'did:privy:fictional0admin', NULL, NULL, 'retired', '{"name": {"after": "retired", "before": null}, "scopes": {"after": [], "before": null}, "built_in": {"after": false, "before": null}}', '127.0.0.1', 'a3d7f9c3-e2ba-465c-bec7-1def6c295ac4'),
  ('70', '2026-12-25 02:42:58.118+00', 'role.delete', 'did:privy:fictional0admin', NULL, NULL, 'retired', '{"name": {"after": null, "before": "retired"}, "scopes": {"after": null, "before": []}, "built_in": {"after": null, "before": false}}', '127.0.0.1', 'a04ee54e-d223-4612-a2d8-06222aba3dfd'),
  ('71', '2026-12-25 02:42:58.126+00', 'session.start', 'did:privy:fictional0staff', NULL, NULL, '189c8898-24a5-4312-bfb8-155e67c39d36', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0staff", "before": null}}', '127.0.0.1', 'a29a01c8-bdb1-49f4-95f1-78db4822df37'),
  ('72', '2026-12-25 02:42:58.14+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0staff', '{"is_support": {"after": true, "before": false}}', '127.0.0.1', '4097b3d6-456f-4ca0-b84e-40d65dd36829'),
  ('73', '2026-12-25 02:42:58.164+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0staff', '{"is_pro": {"after": true, "before": false}}', '127.0.0.1', '501aa184-45a1-44f3-9a05-492c7ee1e95b'),
  ('74', '2026-12-25 02:42:58.187+00', 'session.start', 'did:privy:fictional0erased', NULL, NULL, 'ae51deb3-54ec-48fd-901a-25ac6ae36bd4', '{"erased": {"after": true, "before": null}, "user_id": {"after": "did:privy:fictional0erased", "before": null}}', '', '6677a6d2-1325-4817-ac90-0cab53251e02'),
  ('75', '2026-12-25 02:42:58.254+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '9', '{"erased": {"after": true, "before": null}}', '', 'ec07a516-7f66-4871-9d93-872410f706b2'),
  ('76', '2026-12-25 02:42:58.267+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '9', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '45e31c2e-50dc-4f93-8c2e-98b27d0ec447'),
  ('77', '2026-12-25 02:42:58.272+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0erased', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '45e31c2e-50dc-4f93-8c2e-98b27d0ec447'),
  ('78', '2026-12-25 02:42:58.292+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '10', '{"erased": {"after": true, "before": null}}', '', 'abd62a0d-e553-4eaa-a400-8742b88d7a44'),
  ('79', '2026-12-25 02:42:58.305+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '516f5ee1-397c-47a0-89a2-552888ba6122', '{"id": {"after": "516f5ee1-397c-47a0-89a2-552888ba6122", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional planting", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}}', '127.0.0.1', 'a8f63fa7-70df-461b-a09b-f0bf11cc7d5c'),
  ('80', '2026-12-25 02:42:58.32+00', 'claim.create', 'did:privy:fictional0erased', NULL, NULL, '3', '{"event": {"after": "516f5ee1-397c-47a0-89a2-552888ba6122", "before": null}, "erased": {"after": true, "before": null}}', '', 'a9f52dd8-c71a-4759-936c-3e183324c784'),
  ('81', '2026-12-25 02:42:58.333+00', 'claim.pay', 'did:privy:fictional0admin', NULL, NULL, '3', '{"tx_hash": {"after": "0xcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcd", "before": null}}', '127.0.0.1', '7f5925f8-b753-4ccb-a494-c03591ce6f47'),
  ('82', '2026-12-25 02:42:58.349+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '11', '{"erased": {"after": true, "before": null}}', '', '7f03614a-976c-4100-b388-5bb2e52b27c7'),
  ('83', '2026-12-25 02:42:58.366+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '11', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '1c8b9a93-3a9e-4c7c-82c1-b65baff7986d'),
  ('84', '2026-12-25 02:42:58.388+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '11', '{"erased": {"after": true, "before": null}}', '127.0.0.1', '3fa35e0d-446b-4f82-b10d-ffbc2bb997bc'),
  ('85', '2026-12-25 02:42:58.409+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '12', '{"erased": {"after": true, "before": null}}', '', 'a6e78af8-e829-438a-8a08-47ec1c3c4ffe'),
  ('86', '2026-12-25 02:42:58.421+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '12', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '8825893c-9690-4303-b32a-bb06621c9e2d'),
  ('87', '2026-12-25 02:42:58.442+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '12', '{"erased": {"after": true, "before": null}}', '127.0.0.1', '8c309e06-0a55-4a7e-b638-510874cff049'),
  ('88', '2026-12-25 02:42:58.461+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '13', '{"name": {"after": "Fictional Vacated", "before": null}, "street": {"after": "7 Fictional Vacated St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "admin_email": {"after": "(private)", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', 'eff07979-2adc-4bf1-8ec8-2920048fce9f'),
  ('89', '2026-12-25 02:42:58.472+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '13', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '5c04efcd-91d8-4e03-bc2e-bbfd387a33d3'),
  ('90', '2026-12-25 02:42:58.476+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0member', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '5c04efcd-91d8-4e03-bc2e-bbfd387a33d3'),
  ('91', '2026-12-25 02:42:58.491+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '13', '{"owner_id": {"after": null, "before": "did:privy:fictional0member"}}', '127.0.0.1', '18f2f31d-bece-455a-b4e2-76206993bf76'),
  ('92', '2026-12-25 02:42:58.496+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0member', '{"is_merchant": {"after": false, "before": true}}', '127.0.0.1', '18f2f31d-bece-455a-b4e2-76206993bf76'),
  ('93', '2026-12-25 02:42:58.517+00', 'location.update', 'did:privy:fictional0admin', NULL, NULL, '13', '{"pos_system": {"after": "(private)", "before": ""}}', '127.0.0.1', '0779c670-a986-4f01-9aa8-0ed5ac22988f'),
  ('94', '2026-12-25 02:42:58.549+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '14', '{"erased": {"after": true, "before": null}}', '', '11910d9d-0762-4149-a083-5c196a3c61d3'),
  ('95', '2026-12-25 02:42:58.563+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '14', '{"approval": {"after": true, "before": null}}', '127.0.0.1', 'fd553bbf-0be9-41cf-a63f-5dc915c1c958'),
  ('96', '2026-12-25 02:42:58.579+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '14', '{"erased": {"after": true, "before": null}}', '127.0.0.1', '28079626-589a-4a20-8c48-a03edf433496'),
  ('97', '2026-12-25 02:42:58.601+00', 'location.delete', 'did:privy:fictional0admin', NULL, NULL, '14', '{"name": {"after": null, "before": "Fictional Closed"}, "street": {"after": null, "before": "7 Fictional Closed St"}, "approval": {"after": null, "before": true}, "admin_email": {"after": null, "before": "(private)"}, "opening_hours": {"after": null, "before": []}}', '127.0.0.1', '6e4dc8b8-6459-4940-8220-217379ba7fac'),
  ('98', '2026-12-25 02:42:58.607+00', 'user.erase', 'did:privy:fictional0erased', NULL, NULL, 'did:privy:fictional0erased', '{}', '', '20fcab9b-a549-42f4-806f-58482754c346'),
  ('99', '2026-12-25 02:42:58.652+00', 'session.start', 'did:privy:fictional0guarded', NULL, NULL, '3538c683-37a4-49c4-bfd2-03de2b2461b8', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0guarded", "before": null}}', '127.0.0.1', 'c7bc14a8-9e24-42eb-b09b-ac8933d3d4aa'),
  ('100', '2026-12-25 02:42:58.662+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0guarded', '{"is_admin": {"after": true, "before": false}}', '127.0.0.1', '632b0deb-e54d-4160-aab5-295db7f7e065'),
  ('101', '2026-12-25 02:42:58.788+00', 'passkey.add', 'did:privy:fictional0guarded', NULL, NULL, 'did:privy:fictional0guarded', '{"passkey": {"after": "Fictional laptop", "before": null}}', '127.0.0.1', '4d6cbc13-48ab-46c1-bcd4-b6a2b2327c34'),
  ('102', '2026-12-25 02:42:58.822+00', 'session.unlock', 'did:privy:fictional0guarded', NULL, NULL, '3538c683-37a4-49c4-bfd2-03de2b2461b8', '{"passkey": {"after": "Fictional laptop", "before": null}}', '127.0.0.1', 'c5421a68-50dc-454b-ab9d-12b301bc3ca6'),
  ('103', '2026-12-25 02:42:58.829+00', 'session.start', 'did:privy:fictional0guarded', NULL, NULL, '47d4f12e-3d40-4fa8-a25b-4911d6a61060', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0guarded", "before": null}}', '127.0.0.1', '648d46a2-345d-46d9-83f9-6cf470d3a6ee'),
  ('104', '2026-12-25 02:42:58.858+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, '2f58ac41-4b33-444c-8412-c99fc53ed020', '{"name": {"after": "Active", "before": null}, "prefix": {"after": "sfluv_KoCS72", "before": null}, "scopes": {"after": ["admin"], "before": null}, "expires_at": {"after": "2027-03-25T02:42:58.838Z", "before": null}}', '127.0.0.1', '178c4081-4419-4027-b153-c36a0f7f02c5'),
  ('105', '2026-12-25 02:42:58.881+00', 'key.create', 'did:privy:fictional0admin', '2f58ac41-4b33-444c-8412-c99fc53ed020', 'Active', '3af2a1f4-8ebb-41a6-a9d9-f56150870094', '{"name": {"after": "Scoped", "before": null}, "prefix": {"after": "sfluv_Fj_1c-", "before": null}, "scopes": {"after": ["events:read"], "before": null}, "expires_at": {"after": "2027-03-25T02:42:58.838Z", "before": null}}', '127.0.0.1', '232d6f61-7f8f-43ef-9a3c-4fbadd902c06'),
  ('106', '2026-12-25 02:42:58.899+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, '80021188-7fba-4f18-a255-281581347f2b', '{"name": {"after": "Rotated", "before": null}, "prefix": {"after": "sfluv_-xY8pJ", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-25T02:42:58.888Z", "before": null}}', '127.0.0.1', 'c78639ca-82e5-406f-bc32-003316e3db24'),
  ('107', '2026-12-25 02:42:58.918+00', 'key.rotate', 'did:privy:fictional0admin', NULL, NULL, '80021188-7fba-4f18-a255-281581347f2b', '{"prefix": {"after": "sfluv_EahKEE", "before": "sfluv_-xY8pJ"}, "grace_seconds": {"after": 0, "before": null}}', '127.0.0.1', '0c418599-668d-402e-bc55-9095e65275ba'),
  ('108', '2026-12-25 02:42:58.942+00', 'key.rotate', 'did:privy:fictional0admin', NULL, NULL, '80021188-7fba-4f18-a255-281581347f2b', '{"prefix": {"after": "sfluv_bP8pCm", "before": "sfluv_EahKEE"}, "grace_seconds": {"after": 3600, "before": null}}', '127.0.0.1', '59f35300-dd7b-4eb0-af91-a46dc09fd6c9'),
  ('109', '2026-12-25 02:42:58.956+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, '12f70be0-1f24-4e67-8995-0f194a515dfc', '{"name": {"after": "Revoked", "before": null}, "prefix": {"after": "sfluv_MIQPp1", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-25T02:42:58.948Z", "before": null}}', '127.0.0.1', '06ae11e5-a4e9-49d4-83c3-a38b682233dc'),
  ('110', '2026-12-25 02:42:58.972+00', 'key.revoke', 'did:privy:fictional0admin', NULL, NULL, '12f70be0-1f24-4e67-8995-0f194a515dfc', '{"revoked_at": {"after": "2026-12-25T02:42:58.970Z", "before": null}}', '127.0.0.1', 'e6ef257c-f511-4df0-ba17-40242a8f4b17'),
  ('111', '2026-12-25 02:42:58.984+00', 'key.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '469f41da-6987-4da7-808e-0596151445ea', '{"name": {"after": "Expired", "before": null}, "prefix": {"after": "sfluv_zntZYR", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-25T02:42:58.977Z", "before": null}}', '127.0.0.1', 'e17c960b-8369-4f9b-86dc-af217de7cd21');

INSERT INTO audit_subjects (entry_id, user_id) VALUES
  ('33', 'did:privy:fictional0merchant'),
  ('34', 'did:privy:fictional0merchant'),
  ('36', 'did:privy:fictional0member'),
  ('37', 'did:privy:fictional0member'),
  ('38', 'did:privy:fictional0member'),
  ('39', 'did:privy:fictional0member'),
  ('40', 'did:privy:fictional0member'),
  ('41', 'did:privy:fictional0member'),
  ('43', 'did:privy:fictional0member'),
  ('43', 'did:privy:fictional0merchant'),
  ('45', 'did:privy:fictional0member'),
  ('46', 'did:privy:fictional0member'),
  ('47', 'did:privy:fictional0member'),
  ('48', 'did:privy:fictional0member'),
  ('50', 'did:privy:fictional0member'),
  ('52', 'did:privy:fictional0member'),
  ('53', 'did:privy:fictional0member'),
  ('58', 'did:privy:fictional0member'),
  ('59', 'did:privy:fictional0member'),
  ('60', 'did:privy:fictional0admin'),
  ('84', 'did:privy:fictional0merchant'),
  ('88', 'did:privy:fictional0member'),
  ('89', 'did:privy:fictional0member'),
  ('91', 'did:privy:fictional0member');

INSERT INTO events (id, seq, title, description, amount, code_count, claim_count, expires_at, owner_id, search_text) VALUES
  ('1f1d6cd5-c407-4bf0-b2a5-786cf16020d2', '2', 'Fictional past event', '', '5', '1', '0', '2020-01-01 00:00:00+00', 'did:privy:fictional0admin', 'fictional past event'),
  ('20509dd0-2ef6-434c-928b-e2383d4260b8', '1', 'Fictional clean-up', 'Bring gloves', '5', '4', '2', NULL, 'did:privy:fictional0admin', 'fictional clean-up
bring gloves'),
  ('516f5ee1-397c-47a0-89a2-552888ba6122', '5', 'Fictional planting', '', '5', '1', '1', NULL, 'did:privy:fictional0admin', 'fictional planting'),
  ('ef2324e4-f43e-4ac9-a7bb-b1c1387cbf97', '3', 'Fictional future event', '', '5', '1', '0', '2984-01-15 08:53:20+00', 'did:privy:fictional0admin', 'fictional future event');

INSERT INTO codes (id, seq, event_id) VALUES
  ('107b9e77-01f9-4b14-bfbf-aca9aa4e602c', '5', '1f1d6cd5-c407-4bf0-b2a5-786cf16020d2'),
  ('31641427-9318-488c-ab3e-72f31812aaf9', '8', '516f5ee1-397c-47a0-89a2-552888ba6122'),
  ('32208372-3a4f-4209-9b0d-9855f686308a', '6', 'ef2324e4-f43e-4ac9-a7bb-b1c1387cbf97'),
  ('33882cad-ba90-48a3-b834-988243894704', '4', '20509dd0-2ef6-434c-928b-e2383d4260b8'),
  ('3604d27a-fd65-4c17-92da-100e0a2dd2a3', '3', '20509dd0-2ef6-434c-928b-e2383d4260b8'),
  ('d014e8f3-bb6f-48a6-be63-b00a22dfdd04', '1', '20509dd0-2ef6-434c-928b-e2383d4260b8'),
  ('ddf9578d-1185-49fa-be6d-ed4c4075731e', '2', '20509dd0-2ef6-434c-928b-e2383d4260b8');

INSERT INTO claims (id, code_id, event_id, user_id, address, tx_hash, created_at, paid_at) VALUES
  ('1', 'd014e8f3-bb6f-48a6-be63-b00a22dfdd04', '20509dd0-2ef6-434c-928b-e2383d4260b8', 'did:privy:fictional0member', '0x1212121212121212121212121212121212121212', '0xabababababababababababababababababababababababababababababababab', '2026-12-25 02:42:57.897+00', '2026-12-25 02:42:57.922+00'),
  ('2', 'ddf9578d-1185-49fa-be6d-ed4c4075731e', '20509dd0-2ef6-434c-928b-e2383d4260b8', 'did:privy:fictional0admin', '0x3434343434343434343434343434343434343434', NULL, '2026-12-25 02:42:57.938+00', NULL),
  ('3', '31641427-9318-488c-ab3e-72f31812aaf9', '516f5ee1-397c-47a0-89a2-552888ba6122', 'did:privy:fictional0erased', '0x9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a', '0xcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcd', '2026-12-25 02:42:58.318+00', '2026-12-25 02:42:58.332+00');

INSERT INTO everyone_signed_out (id, at) VALUES
  ('true', '2019-07-01 00:00:00+00');

INSERT INTO key_failures (address, count, resets_at) VALUES
  ('127.0.0.1', '1', '2020-01-01 00:00:00+00');

INSERT INTO location_traces (id, user_id, location_id, match_key, digest) VALUES
  ('1', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '34ab0134'),
  ('2', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '7bc2eed5'),
  ('3', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', 'f3d8ce72'),
  ('4', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '972fa421'),
  ('5', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '716423f9'),
  ('6', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '3a5dce39'),
  ('7', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '86f48d34'),
  ('8', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '98043a4a'),
  ('9', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '6ebe8e38'),
  ('10', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '175eeb82'),
  ('11', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '34e72b86'),
  ('12', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '43b6cd58'),
  ('13', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '284276ca'),
  ('14', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '562640e2'),
  ('15', 'did:privy:fictional0merchant', '1', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', 'owner'),
  ('31', 'did:privy:fictional0member', '2', 'idejfGzq_KbfWFPD5kUXL38RLTR5_aLWo7NXaoZ0Ktk', 'owner'),
  ('32', 'did:privy:fictional0member', '2', 'idejfGzq_KbfWFPD5kUXL38RLTR5_aLWo7NXaoZ0Ktk', 'dde5a732'),
  ('34', 'did:privy:fictional0member', '3', 'Jz64WRUW5id7MWlXM-DJ7KOxoO_h_g92j_GBIAYB7m4', 'owner'),
  ('35', 'did:privy:fictional0member', '3', 'Jz64WRUW5id7MWlXM-DJ7KOxoO_h_g92j_GBIAYB7m4', '371a917a'),
  ('37', 'did:privy:fictional0member', '4', 'tZ4nk4cgGjYQQsmC6OVnV7lJRhlCTiz2_wcbSkrtrds', '75856538'),
  ('38', 'did:privy:fictional0member', '4', 'tZ4nk4cgGjYQQsmC6OVnV7lJRhlCTiz2_wcbSkrtrds', 'owner'),
  ('41', 'did:privy:fictional0merchant', '4', 'tZ4nk4cgGjYQQsmC6OVnV7lJRhlCTiz2_wcbSkrtrds', '75856538'),
  ('42', 'did:privy:fictional0merchant', '4', 'tZ4nk4cgGjYQQsmC6OVnV7lJRhlCTiz2_wcbSkrtrds', 'owner'),
  ('43', 'did:privy:fictional0member', '5', 'd8CIbjdu8nJTWlK2I8FITH7K1cVzO2jHxbq21eX7UjY', 'owner'),
  ('44', 'did:privy:fictional0member', '6', 'pcXItfcH9Ug6-w-Vy_mYdUOmXMCWgyxHRn5KloJ-4ic', 'ca3cc4dd'),
  ('45', 'did:privy:fictional0member', '6', 'pcXItfcH9Ug6-w-Vy_mYdUOmXMCWgyxHRn5KloJ-4ic', 'owner'),
  ('48', 'did:privy:fictional0member', '7', 'eiold9z1OohF78oF-00FdyWd6cOcJDUwVnYAzbjfoTA', 'owner'),
  ('49', 'nobody', '8', 'hNaIw_0WJrncR_oD28V6TITMQwO3ooLF3rtCWOMLRpM', '05c0ff72'),
  ('50', NULL, '9', 'f0qpad15iYJ_pNR6HrpAJrQhf1dCXFOYikjEtMqnkTA', '78e34840'),
  ('51', NULL, '9', 'f0qpad15iYJ_pNR6HrpAJrQhf1dCXFOYikjEtMqnkTA', 'owner'),
  ('54', NULL, '10', '6uAAnsnJL22CB3bpPUVhrUOwMY-hEcHVoW_HyN-4O_U', '78e34840'),
  ('55', NULL, '10', '6uAAnsnJL22CB3bpPUVhrUOwMY-hEcHVoW_HyN-4O_U', 'owner'),
  ('56', NULL, '11', 'QMzYG_hxhqrCMiFo_Q0Csvof_6ode8wv_4pvCJgE1fg', '78e34840'),
  ('57', NULL, '11', 'QMzYG_hxhqrCMiFo_Q0Csvof_6ode8wv_4pvCJgE1fg', 'owner'),
  ('60', 'did:privy:fictional0merchant', '11', 'QMzYG_hxhqrCMiFo_Q0Csvof_6ode8wv_4pvCJgE1fg', '78e34840'),
  ('61', 'did:privy:fictional0merchant', '11', 'QMzYG_hxhqrCMiFo_Q0Csvof_6ode8wv_4pvCJgE1fg', 'owner'),
  ('62', NULL, '12', 'ztJafkBB4Fsw8N3pcEDbi7PtVIZRHmH_HT4A4l-WhdA', '78e34840'),
  ('63', NULL, '12', 'ztJafkBB4Fsw8N3pcEDbi7PtVIZRHmH_HT4A4l-WhdA', 'owner'),
  ('66', 'nobody', '12', 'ztJafkBB4Fsw8N3pcEDbi7PtVIZRHmH_HT4A4l-WhdA', '78e34840'),
  ('67', 'did:privy:fictional0member', '13', 'SCL0uixU6uXkThiiED4dqyp2YA-AAo-Jmu6YU9k8SJc', '031af470'),
  ('68', 'did:privy:fictional0member', '13', 'SCL0uixU6uXkThiiED4dqyp2YA-AAo-Jmu6YU9k8SJc', 'owner'),
  ('71', 'nobody', '13', 'SCL0uixU6uXkThiiED4dqyp2YA-AAo-Jmu6YU9k8SJc', '031af470'),
  ('73', 'nobody', '13', 'SCL0uixU6uXkThiiED4dqyp2YA-AAo-Jmu6YU9k8SJc', '5b981205'),
  ('74', NULL, '14', 'FFJ-lnx6mse18THNEj6idDpnQ0VHSDY8xTdxFTdjCUs', '78e34840'),
  ('75', NULL, '14', 'FFJ-lnx6mse18THNEj6idDpnQ0VHSDY8xTdxFTdjCUs', 'owner'),
  ('78', 'nobody', '14', 'FFJ-lnx6mse18THNEj6idDpnQ0VHSDY8xTdxFTdjCUs', '78e34840');

INSERT INTO locations (id, name, description, type, street, city, state, zip, lat, lng, phone, email, website, image_url, maps_page, google_id, rating, opening_hours, approval, owner_id, review_note, admin_email, admin_phone, contact_firstname, contact_lastname, contact_phone, pos_system, sole_proprietorship, tipping_policy, tipping_division, table_coverage, service_stations, tablet_model, messaging_service, reference, revision, search_text, match_key, created_at) VALUES
  ('1', 'Fictional Café "Ünï" 🌁', E'Two lines,
with a \\ and a ; too', 'cafe', '1 Fictional St', 'San Francisco', 'CA', '04103', '37.7801', '-122.4102', '+1 415 555 0101', 'cafe@example.org', 'https://cafe.example.org', 'https://cafe.example.org/a.png', 'https://maps.example.org/cafe', 'fictional-place', '4.5', '{"Monday: 9–5","Tuesday: closed"}', 'true', 'did:privy:fictional0merchant', '', 'owner@example.org', '555 0102', 'Fictional', 'Merchant', '555 0103', 'Till', 'Yes', 'Optional', 'Pooled', 'Sections', '2', 'Slate', 'SMS', '=1+1', '2', E'fictional cafe "uni" 🌁
cafe
1 fictional st
san francisco
ca
04103
two lines, with a \\ and a ; too', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '2026-12-25 02:42:57.398+00'),
  ('2', 'Fictional Pending', '', '', '2 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', NULL, 'did:privy:fictional0member', '', 'pending@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional pending
2 fictional st', 'idejfGzq_KbfWFPD5kUXL38RLTR5_aLWo7NXaoZ0Ktk', '2026-12-25 02:42:57.497+00'),
  ('3', 'Fictional Rejected', '', '', '3 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'false', 'did:privy:fictional0member', 'No shop there.', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional rejected
3 fictional st', 'Jz64WRUW5id7MWlXM-DJ7KOxoO_h_g92j_GBIAYB7m4', '2026-12-25 02:42:57.538+00'),
  ('4', 'Fictional Handover', '', '', '4 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', 'did:privy:fictional0merchant', '', 'handover@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional handover
4 fictional st', 'tZ4nk4cgGjYQQsmC6OVnV7lJRhlCTiz2_wcbSkrtrds', '2026-12-25 02:42:57.578+00'),
  ('5', 'Fictional Unowned', '', '', '5 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', NULL, NULL, '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '1', 'fictional unowned
5 fictional st', 'd8CIbjdu8nJTWlK2I8FITH7K1cVzO2jHxbq21eX7UjY', '2026-12-25 02:42:57.653+00'),
  ('8', 'Fictional Import', '', '', '90 Fictional St', '', '', '', '37.78', '-122.41', '', '', '', '', '', '', NULL, '{}', NULL, NULL, '', 'import@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '1', 'fictional import
90 fictional st', 'hNaIw_0WJrncR_oD28V6TITMQwO3ooLF3rtCWOMLRpM', '2026-12-25 02:42:57.794+00'),
  ('9', 'Fictional Left Behind 0', '', '', '80 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', NULL, '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '3', 'fictional left behind 0
80 fictional st', 'f0qpad15iYJ_pNR6HrpAJrQhf1dCXFOYikjEtMqnkTA', '2026-12-25 02:42:58.249+00'),
  ('11', 'Fictional Sold', '', '', '7 Fictional Sold St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', 'did:privy:fictional0merchant', '', 'erased@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional sold
7 fictional sold st', 'QMzYG_hxhqrCMiFo_Q0Csvof_6ode8wv_4pvCJgE1fg', '2026-12-25 02:42:58.344+00'),
  ('12', 'Fictional Abandoned', '', '', '7 Fictional Abandoned St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', NULL, '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '3', 'fictional abandoned
7 fictional abandoned st', 'ztJafkBB4Fsw8N3pcEDbi7PtVIZRHmH_HT4A4l-WhdA', '2026-12-25 02:42:58.404+00'),
  ('13', 'Fictional Vacated', '', '', '7 Fictional Vacated St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', NULL, '', 'vacated@example.org', '', '', '', '', 'Added by an admin', '', '', '', '', NULL, '', '', '', '3', 'fictional vacated
7 fictional vacated st', 'SCL0uixU6uXkThiiED4dqyp2YA-AAo-Jmu6YU9k8SJc', '2026-12-25 02:42:58.457+00');

INSERT INTO named_wallets (id, user_id, name, is_eoa, eoa_address, smart_address, smart_index) VALUES
  ('1', 'did:privy:fictional0member', 'Main', 'true', '0x1212121212121212121212121212121212121212', NULL, NULL),
  ('2', 'did:privy:fictional0member', 'Savings', 'false', '0x1212121212121212121212121212121212121212', '0x5656565656565656565656565656565656565656', '0');

INSERT INTO passkey_challenges (challenge, session_id, expires_at) VALUES
  ('XX3xyMoH5QjxQ36VCE7paujuV6owGDzT-mvuKjZI5a8', '47d4f12e-3d40-4fa8-a25b-4911d6a61060', '2984-01-01 00:00:00+00');

INSERT INTO passkeys (id, user_id, name, host, credential_id, public_key, counter, transports, created_at, last_used_at) VALUES
  ('c513cb5b-d9c3-443a-b96c-10b202447d25', 'did:privy:fictional0guarded', 'Fictional laptop', 'localhost', 'cOnc12yorvABn2CdS_Esag', E'\\xa501020326200121582072492cb726cd0f6c73f443d53ffc19fea3530c3990936877e023802afdf0ce1b2258201aa0f915cf9383f1a7edec102177600266b75a7137f3eb061314d80d187b8906', '0', '{}', '2026-12-25 02:42:58.783+00', '2026-12-25 02:42:58.82+00');

INSERT INTO roles (name, description, scopes) VALUES
  ('issuer', 'Issues credentials', '{}'),
  ('pro', 'A paid plan', '{}'),
  ('support', 'Answers members', '{users:read,users:write}');

INSERT INTO sessions (id, seq, user_id, fingerprint, refreshable, device, address, created_at, last_used_at, token_expires_at, ended_at, ended_by, unlock_hash, unlocked_at, admitted, first_issued_at) VALUES
  ('1869a334-143e-49a8-8a21-7b9cc6acfc48', '7', 'did:privy:fictional0merchant', 'FWo5gFgmHwyLY6S_jGxo-WB9qErP9KKu-TJvh8_hzNM', 'false', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:57.195+00', '2026-12-25 02:42:57.195+00', '2984-01-01 00:00:00+00', '2026-12-25 02:42:57.204+00', 'user', NULL, NULL, 'true', '2026-12-25 02:42:57+00'),
  ('189c8898-24a5-4312-bfb8-155e67c39d36', '13', 'did:privy:fictional0staff', 'XE-lIiaV_LxqN2n59gGZAWokwYsopqufIf_PDZKCw2A', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:58.125+00', '2026-12-25 02:42:58.125+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:42:58+00'),
  ('26f1c208-277f-46f2-86a3-016836a01379', '2', 'did:privy:fictional0admin', '2NXCxOjB4yLIGX-9ZoJ4GQidrReym5I7kSxgozF92WE', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:56.7+00', '2026-12-25 02:42:56.7+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:42:56+00'),
  ('330456bc-6c08-4ca1-96a9-590392827015', '1', 'did:privy:fictional0early', 'ZFs8424AZ5FS8Y5QRp5KIaMu3yGTwZ4v9jstAjwyxFg', 'true', 'Firefox on Linux', '127.0.0.1', '2019-06-01 00:00:00+00', '2026-12-25 02:42:56.521+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:42:56+00'),
  ('3538c683-37a4-49c4-bfd2-03de2b2461b8', '16', 'did:privy:fictional0guarded', 'vCVU5UwlXgvUeTSpR_TQvWb_KKSoab_x5BIUtt39Zr0', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:58.65+00', '2026-12-25 02:42:58.65+00', '2984-01-01 00:00:00+00', NULL, NULL, 'ffccb2d402feb68b0fe09d3b863d711cc0340b44f0cada20880c9fdc29b55474', '2984-01-01 00:00:00+00', 'true', '2026-12-25 02:42:58+00'),
  ('47d4f12e-3d40-4fa8-a25b-4911d6a61060', '17', 'did:privy:fictional0guarded', 'I0MfeUL8l4UkGS-oogfOlMV3lSgp2W5aEj7_eKwKfdw', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:58.828+00', '2026-12-25 02:42:58.828+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:42:58+00'),
  ('49115229-ef8f-4561-9463-11f7251605f3', '14', 'did:privy:fictional0suspended', 'iR8ANQHGhswSI9VDCe8dKQ3Y7Y6QdxfHHMfLWP4BYN4', 'true', '', '', '2026-12-25 02:42:58.178+00', '2026-12-25 02:42:58.178+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'false', '2026-12-25 02:42:58+00'),
  ('5dbc0e20-5a34-4741-a0ff-e7d9270043d3', '5', 'did:privy:fictional0member', 'IC5D2jHhKt9vN4o5qAooraattFAeo0QWVCBLq9tWNfc', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:57.164+00', '2026-12-25 02:42:57.164+00', '2984-01-01 00:00:00+00', '2026-12-25 02:42:57.177+00', 'user', NULL, NULL, 'true', '2026-12-25 02:42:57+00'),
  ('69a0009d-9111-45ae-8a68-b5f996665f87', '6', 'did:privy:fictional0member', 'e2kRQZcC6Cq4K-fD9KnpnDpVw_voFREDIVr_ldekiZs', 'false', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:57.187+00', '2026-12-25 02:42:57.187+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:42:57+00'),
  ('6e7608d9-19a6-4053-9721-2892671abe68', '9', 'did:privy:fictional0signedout', 'LUBG_D-CaqKmdZHCw-pKfU4N_vaPzSW52HnjbELlWRA', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:57.239+00', '2026-12-25 02:42:57.239+00', '2984-01-01 00:00:00+00', '2026-12-25 02:42:57.255+00', 'admin', NULL, NULL, 'true', '2026-12-25 02:42:57+00'),
  ('86cec810-8d50-4140-9fe6-1eefc67bbd7f', '8', 'did:privy:fictional0suspended', 'uU8K65revjlxXyIEHJNZog8HTuA7sp4w4mfEH8U7bdk', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:57.212+00', '2026-12-25 02:42:57.212+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:42:57+00'),
  ('ae51deb3-54ec-48fd-901a-25ac6ae36bd4', '15', 'did:privy:fictional0erased', 'eUtC9ySmHTkrZoC4DKFta6-McquXlFebeOUFfhIBNXs', 'true', '', '', '2026-12-25 02:42:58.184+00', '2026-12-25 02:42:58.184+00', '2984-01-01 00:00:00+00', '2026-12-25 02:42:58.607+00', 'user', NULL, NULL, 'true', '2026-12-25 02:42:58+00'),
  ('b2a94852-0844-415f-b450-dce11d81b06d', '11', 'did:privy:fictional0idle', 'gm1a2_e07A9iAy68sFYmnRoM89S80qkmIhEFrFU4jQM', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:57.31+00', '2026-11-24 02:42:57.328+00', '2984-01-01 00:00:00+00', '2026-12-25 02:42:57.336+00', 'idleness', NULL, NULL, 'true', '2026-12-25 02:42:57+00'),
  ('b36e6171-7b1f-47d1-ab84-2e10e5003b44', '4', 'did:privy:fictional0merchant', 'fe1hwOaaWfcECXj45s5KrfuRl5kax1Mh4R4Y0ldxTWY', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:56.726+00', '2026-12-25 02:42:56.726+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:42:56+00'),
  ('d2ad4d14-2f35-454f-91cf-24a29fe226e2', '3', 'did:privy:fictional0member', '0Yic_YFVo5uEzVJf4ZVIONT0-aT7Mio2xFetfl4xxk0', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:56.714+00', '2026-12-25 02:42:56.714+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:42:56+00'),
  ('f45ddb5f-0295-4a03-ba87-eaccec3e43fe', '10', 'did:privy:fictional0restored', '07tTA6PNj45irjSltoqPv9Tz3EkYzsN-tto_oRj6B5g', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:42:57.267+00', '2026-12-25 02:42:57.267+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:42:57+00'),
  ('f590c646-552a-4e86-9d32-11edff2cd67e', '12', 'did:privy:fictional0aged', 'UdbkmFYeRctacO5pZH98fFI56XN6Kj55k8qHrTEZvmE', 'true', 'Firefox on Linux', '127.0.0.1', '2026-11-24 02:42:57.371+00', '2026-12-25 02:42:57.356+00', '2984-01-01 00:00:00+00', '2026-12-25 02:42:57.376+00', 'age', NULL, NULL, 'true', '2026-12-25 02:42:57+00');

INSERT INTO smart_wallets (user_id, address, type) VALUES
  ('did:privy:fictional0member', '0x5656565656565656565656565656565656565656', 'safe');

INSERT INTO wallets (user_id, chain_type, eoa_address, kind) VALUES
  ('did:privy:fictional0member', 'ethereum', '0x1212121212121212121212121212121212121212', 'embedded'),
  ('did:privy:fictional0member', 'ethereum', '0x7878787878787878787878787878787878787878', 'cross_app'),
  ('did:privy:fictional0member', 'ethereum', '0xaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaBaB', 'external'),
  ('did:privy:fictional0member', 'solana', 'Fictiona1So1anaAddress111111111111111111111', 'external');

SELECT setval('admin_keys_seq_seq', 5);
SELECT setval('audit_log_id_seq', 111);
SELECT setval('claims_id_seq', 3);
SELECT setval('codes_seq_seq', 8);
SELECT setval('events_seq_seq', 5);
SELECT setval('location_traces_id_seq', 78);
SELECT setval('locations_id_seq', 14);
SELECT setval('named_wallets_id_seq', 3);
SELECT setval('sessions_seq_seq', 17);
SELECT setval('users_seq_seq', 13);
