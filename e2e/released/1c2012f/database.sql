-- Fictional data: every row that commit 1c2012f wrote through its API. It loads on top of that release's migrations.
-- So that no clock changes their meaning, deadlines and the times of sign-outs, unlocks, identity tokens and
-- lapsed sessions were moved into the past or to 2984. Never edit it.

DELETE FROM _prisma_migrations;

INSERT INTO _prisma_migrations (id, checksum, finished_at, migration_name, logs, rolled_back_at, started_at, applied_steps_count) VALUES
  ('15d104d8-b756-4c9e-b90e-1b06a3810e63', '6325ce679f15c5cbf9d1fd458bbcfebfcb10ef871ca591b8640bd18c57698c1f', '2026-12-25 02:08:31.864679+00', '20261224185500_refused_sessions', NULL, NULL, '2026-12-25 02:08:31.855747+00', '1'),
  ('1af4c286-c3ea-43e8-a6a5-38bea349e569', 'b43725b93211de46e2261abc22191da446f25c4f0957790c2facc2d6c95762c5', '2026-12-25 02:08:31.877082+00', '20261224190000_whose_data', NULL, NULL, '2026-12-25 02:08:31.864888+00', '1'),
  ('1dbfdc8e-83b2-4f56-a133-c1fa0f961cdc', '19beb1ab5d709eb4f5c9ad7d132603ea3d8ce31bb29645d646f0749b5e4b56f8', '2026-12-25 02:08:31.896447+00', '20261224211500_word_search', NULL, NULL, '2026-12-25 02:08:31.889608+00', '1'),
  ('28235fb9-5d57-4d93-9842-185be1584b25', '1b343b190e3e8bccd4e198da838829bd5e2be1452d0d8e9ee44f2bccb26d9a12', '2026-12-25 02:08:31.782467+00', '20261221050636_init', NULL, NULL, '2026-12-25 02:08:31.743914+00', '1'),
  ('61daf1a8-153b-4a02-8658-fe85d1dab9f7', '488c072995ea33d1db39ed408cbec07d6c17310d8faccd881283afe5d0dfad9e', '2026-12-25 02:08:31.798392+00', '20261221050700_indexes_and_trigger', NULL, NULL, '2026-12-25 02:08:31.78375+00', '1'),
  ('89168035-b39c-4763-8c24-ffb6d9a83aae', 'b6836fd978861221f29af01a9c930158a949ffe1e71f4377e2133cd874a54b6d', '2026-12-25 02:08:31.883224+00', '20261224200000_roles', NULL, NULL, '2026-12-25 02:08:31.877384+00', '1'),
  ('8ec37f1b-5a30-4643-862e-54a14e6d56b0', '43fe33bea79ea482cb4d61ead9f3ececcacb387dc828dc33e00993cc0beea133', '2026-12-25 02:08:31.837281+00', '20261221172009_erasure_and_retention', NULL, NULL, '2026-12-25 02:08:31.828+00', '1'),
  ('b0fba271-afbc-43e3-b432-d72f71d846a6', 'd65c0412a3372fe2456a06ac0b7d453539fe2eafb89a82d4d13896f9889019e8', '2026-12-25 02:08:31.827737+00', '20261221171111_admin_mode', NULL, NULL, '2026-12-25 02:08:31.815585+00', '1'),
  ('b1c8a409-1099-4177-9080-5cc8abb946f6', '7517f40aad39dda8424279fca4e0ac38be49372dba16763175ecb1bf20af7306', '2026-12-25 02:08:31.815196+00', '20261221164313_what_privy_vouches_for', NULL, NULL, '2026-12-25 02:08:31.806931+00', '1'),
  ('cde4464c-a762-4ae7-8cb0-3aecb3169b1b', '4b719eaad841722b89c0902af4f5992543afbcea156d78afd63c79c3db3cfeb0', '2026-12-25 02:08:31.806709+00', '20261221090451_key_rotator', NULL, NULL, '2026-12-25 02:08:31.798744+00', '1'),
  ('e01dd9a7-e0c5-42be-a98a-a66a2d2db3c7', 'cad3a6ac7eb0c4e508060f4c2853e63519573460057e4242afd0febe740fd0ab', '2026-12-25 02:08:31.85543+00', '20261221175448_named_wallets', NULL, NULL, '2026-12-25 02:08:31.840704+00', '1'),
  ('e155ec73-4ade-44f3-a680-bbdf2e89b28a', '5fbea0858c98903a386cf867a84ee52c4d05e9e478bdc63abc373cad4bdf3874', '2026-12-25 02:08:31.8894+00', '20261224205500_audit_feed', NULL, NULL, '2026-12-25 02:08:31.883472+00', '1');

INSERT INTO users (id, seq, roles, contact_name, contact_email, contact_phone, suspended, signed_out_at, search_text, created_at, identity_issued_at, verified_email, verified_phone, has_passkey, erased_at) VALUES
  ('did:privy:fictional0admin', '2', '{admin}', '', '', '', 'false', NULL, 'did:privy:fictional0admin', '2026-12-25 02:08:32.407+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0aged', '10', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0aged', '2026-12-25 02:08:32.975+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0early', '1', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0early', '2026-12-25 02:08:32.226+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0erased', '12', '{}', '', '', '', 'false', '2020-01-01 00:00:00+00', 'did:privy:fictional0erased', '2026-12-25 02:08:34.058+00', '2020-01-01 00:00:00+00', '', '', 'false', '2026-12-25 02:08:34.058+00'),
  ('did:privy:fictional0guarded', '13', '{admin}', '', '', '', 'false', NULL, 'did:privy:fictional0guarded', '2026-12-25 02:08:34.08+00', NULL, '', '', 'true', NULL),
  ('did:privy:fictional0idle', '9', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0idle', '2026-12-25 02:08:32.93+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0imported', '5', '{voter}', '', '', '', 'false', NULL, 'did:privy:fictional0imported', '2026-12-25 02:08:32.807+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0member', '3', '{organizer,improver,proposer,voter,issuer,supervisor,affiliate}', 'Zoë O''Fictional 🌁', 'Member@example.org', '555 0100', 'false', NULL, 'did:privy:fictional0member
zoe o''fictional 🌁
member@example.org
verified@example.org
+14155550100
0x1212121212121212121212121212121212121212
0x7878787878787878787878787878787878787878
0xabababababababababababababababababababab
fictiona1so1anaaddress111111111111111111111
0x5656565656565656565656565656565656565656', '2026-12-25 02:08:32.417+00', '2020-01-01 00:00:00+00', 'verified@example.org', '+14155550100', 'false', NULL),
  ('did:privy:fictional0merchant', '4', '{merchant}', '', '', '', 'false', NULL, 'did:privy:fictional0merchant', '2026-12-25 02:08:32.426+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0restored', '8', '{}', '', '', '', 'false', NULL, 'did:privy:fictional0restored', '2026-12-25 02:08:32.902+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0signedout', '7', '{}', '', '', '', 'false', '2020-01-01 00:00:00+00', 'did:privy:fictional0signedout', '2026-12-25 02:08:32.884+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0staff', '11', '{support,pro}', '', '', '', 'false', NULL, 'did:privy:fictional0staff', '2026-12-25 02:08:33.629+00', NULL, '', '', 'false', NULL),
  ('did:privy:fictional0suspended', '6', '{}', '', '', '', 'true', NULL, 'did:privy:fictional0suspended', '2026-12-25 02:08:32.864+00', NULL, '', '', 'false', NULL);

INSERT INTO admin_keys (id, seq, name, prefix, scopes, created_by, created_by_key, created_at, expires_at, last_used_at, revoked_at, rotated_by) VALUES
  ('5d970b0c-bea8-4c0d-87b7-8fabc40b8cb4', '5', 'Expired', 'sfluv_e9nKGl', '{users:read}', 'did:privy:fictional0admin', 'ADMIN_KEY', '2026-12-25 02:08:34.388+00', '2020-01-01 00:00:00+00', NULL, NULL, NULL),
  ('68afb1c8-dce7-4465-a241-43d94b437d2e', '4', 'Revoked', 'sfluv_yzqqPt', '{users:read}', 'did:privy:fictional0admin', NULL, '2026-12-25 02:08:34.368+00', '2984-01-01 00:00:00+00', NULL, '2026-12-25 02:08:34.379+00', NULL),
  ('7157a44c-85c9-4db6-b3c3-94a320f47489', '2', 'Scoped', 'sfluv_hDRrns', '{events:read}', 'did:privy:fictional0admin', 'b6bef689-5df4-4ca1-8c6f-ea949a6f1b0e', '2026-12-25 02:08:34.306+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL),
  ('b6bef689-5df4-4ca1-8c6f-ea949a6f1b0e', '1', 'Active', 'sfluv_HxkvEI', '{admin}', 'did:privy:fictional0admin', NULL, '2026-12-25 02:08:34.287+00', '2984-01-01 00:00:00+00', '2026-12-25 02:08:34.299+00', NULL, NULL),
  ('b6dcea11-a4bb-4cef-b531-d789bb3b06c7', '3', 'Rotated', 'sfluv_TEydYY', '{users:read}', 'did:privy:fictional0admin', NULL, '2026-12-25 02:08:34.318+00', '2984-01-01 00:00:00+00', NULL, NULL, 'did:privy:fictional0admin');

INSERT INTO admin_key_secrets (hash, key_id, retires_at) VALUES
  ('21be80748302ba6c984c2b687bfe4b8fcea3a282473238d711a2849d6903909b', 'b6bef689-5df4-4ca1-8c6f-ea949a6f1b0e', NULL),
  ('27375b9e55c61bde43c8811f0024828b5030b49240bc4e29db81d6eecc0544eb', '5d970b0c-bea8-4c0d-87b7-8fabc40b8cb4', NULL),
  ('2a3894ee8bc266760c7c903187bff53368d17b38944a9c793eff0cbaa0052f85', 'b6dcea11-a4bb-4cef-b531-d789bb3b06c7', NULL),
  ('4d4444831f610538ca4b0323cf87d06d01497699f5b418a04443498901814b9c', 'b6dcea11-a4bb-4cef-b531-d789bb3b06c7', '2020-01-01 00:00:00+00'),
  ('4faf9dfd9faf46a2b4c75cbb04a10d93f03001330b532b9cfdd238cd95cb3c59', '7157a44c-85c9-4db6-b3c3-94a320f47489', NULL),
  ('73d9295a4101a7560092c312764071897a495edea7bc60a8c6135a399f57c05f', 'b6dcea11-a4bb-4cef-b531-d789bb3b06c7', '2984-01-01 00:00:00+00'),
  ('c455b680adc6115f85e6da81fa679a6a5312efd989c9e9074bf6a387dd0c666a', '68afb1c8-dce7-4465-a241-43d94b437d2e', NULL);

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
  ('1', '2026-12-25 02:08:32.233+00', 'session.start', 'did:privy:fictional0early', NULL, NULL, 'c26dbb1b-43e1-4159-9a55-2c19ae1b112e', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0early", "before": null}}', '127.0.0.1', 'bca0dd09-e90f-4cd8-9510-4c4b8eac0ebd'),
  ('2', '2026-12-25 02:08:32.388+00', 'session.end_all', NULL, 'ADMIN_KEY', 'ADMIN_KEY', 'everyone', '{"signed_out_at": {"after": "2026-12-25T02:08:32.387Z", "before": null}}', '127.0.0.1', 'cd0590cf-e996-44a1-a16a-01c827401b35'),
  ('3', '2026-12-25 02:08:32.41+00', 'session.start', 'did:privy:fictional0admin', NULL, NULL, 'c4f1eef2-8c12-4ded-a22c-d334cd32b311', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0admin", "before": null}}', '127.0.0.1', '45bc4980-da48-4cf4-8058-9f7b48273e25'),
  ('4', '2026-12-25 02:08:32.419+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, 'd2b26420-1165-4e58-9dc2-c05cb0f95573', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', '566a809f-f499-4c41-aa4e-fb8d27b7e3be'),
  ('5', '2026-12-25 02:08:32.427+00', 'session.start', 'did:privy:fictional0merchant', NULL, NULL, 'efc16b68-5070-4372-a640-8dde1206e9ad', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0merchant", "before": null}}', '127.0.0.1', '177a5556-50be-4101-8680-9d2fc4bbd653'),
  ('6', '2026-12-25 02:08:32.47+00', 'user.role', NULL, 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0admin', '{"is_admin": {"after": true, "before": false}}', '127.0.0.1', '68f815f9-2012-4340-81aa-fe000820c562'),
  ('7', '2026-12-25 02:08:32.502+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_organizer": {"after": true, "before": false}}', '127.0.0.1', '1677d723-1038-46c7-af2e-e2f7c5cd8db8'),
  ('8', '2026-12-25 02:08:32.522+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_improver": {"after": true, "before": false}}', '127.0.0.1', '6e899e77-f0e5-4551-8084-606468ade656'),
  ('9', '2026-12-25 02:08:32.537+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_proposer": {"after": true, "before": false}}', '127.0.0.1', '04598786-acab-43df-a48a-dcebb744c1da'),
  ('10', '2026-12-25 02:08:32.552+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_voter": {"after": true, "before": false}}', '127.0.0.1', 'fc17552a-471a-4241-8344-d310591b53c4'),
  ('11', '2026-12-25 02:08:32.567+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_issuer": {"after": true, "before": false}}', '127.0.0.1', '3825b862-32a7-4fa0-999a-2952690c5aa3'),
  ('12', '2026-12-25 02:08:32.582+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_supervisor": {"after": true, "before": false}}', '127.0.0.1', '88df1bd2-cc38-4416-9fc2-d9488c86fc88'),
  ('13', '2026-12-25 02:08:32.596+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_affiliate": {"after": true, "before": false}}', '127.0.0.1', '127f0f68-53ef-44bc-9ec6-08e2d07705ae'),
  ('14', '2026-12-25 02:08:32.814+00', 'user.import', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0imported', '{"user_id": {"after": "did:privy:fictional0imported", "before": null}}', '127.0.0.1', 'b9d0cf8e-051b-4e65-9b89-554212d3de1d'),
  ('15', '2026-12-25 02:08:32.814+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0imported', '{"is_voter": {"after": true, "before": false}}', '127.0.0.1', 'b9d0cf8e-051b-4e65-9b89-554212d3de1d'),
  ('16', '2026-12-25 02:08:32.831+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, 'ab82dc80-72db-47ee-a2d5-490ced8d066b', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', 'b3599b0b-b25e-45fa-bba5-87b1ee20425f'),
  ('17', '2026-12-25 02:08:32.84+00', 'session.end', 'did:privy:fictional0member', NULL, NULL, 'ab82dc80-72db-47ee-a2d5-490ced8d066b', '{"user_id": {"after": null, "before": "did:privy:fictional0member"}, "ended_at": {"after": "2026-12-25T02:08:32.838Z", "before": null}, "ended_by": {"after": "user", "before": null}}', '127.0.0.1', 'c05809f4-110c-4d77-8898-c50dcf31fd3c'),
  ('18', '2026-12-25 02:08:32.847+00', 'session.start', 'did:privy:fictional0member', NULL, NULL, '3b77a716-fdfb-487c-b580-968223b81c72', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0member", "before": null}}', '127.0.0.1', '1ac6eb13-e536-4471-ac52-33b73d75ccfe'),
  ('19', '2026-12-25 02:08:32.853+00', 'session.start', 'did:privy:fictional0merchant', NULL, NULL, '33281db2-5584-4209-944c-c597c3bba8e0', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0merchant", "before": null}}', '127.0.0.1', 'ee517f0a-f575-43cf-ae80-bbe7a0068eb5'),
  ('20', '2026-12-25 02:08:32.859+00', 'session.end', 'did:privy:fictional0merchant', NULL, NULL, '33281db2-5584-4209-944c-c597c3bba8e0', '{"user_id": {"after": null, "before": "did:privy:fictional0merchant"}, "ended_at": {"after": "2026-12-25T02:08:32.858Z", "before": null}, "ended_by": {"after": "user", "before": null}}', '127.0.0.1', '1a52ded9-9fcd-427a-b742-00ea77426823'),
  ('21', '2026-12-25 02:08:32.865+00', 'session.start', 'did:privy:fictional0suspended', NULL, NULL, '4427acdd-f0fe-47c5-9e46-14d4f81bcbf3', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0suspended", "before": null}}', '127.0.0.1', 'cc617353-8af0-48b8-b1ed-16740401e4ea'),
  ('22', '2026-12-25 02:08:32.878+00', 'user.suspend', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0suspended', '{"suspended": {"after": true, "before": false}}', '127.0.0.1', '71bcd9ea-e8de-4807-97bc-2e749bb38d30'),
  ('23', '2026-12-25 02:08:32.885+00', 'session.start', 'did:privy:fictional0signedout', NULL, NULL, 'a1e99974-0830-4458-91c9-f7298b04b87e', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0signedout", "before": null}}', '127.0.0.1', 'fcb49347-fcc2-4692-a28f-bf59221c2bb9'),
  ('24', '2026-12-25 02:08:32.896+00', 'session.end', 'did:privy:fictional0admin', NULL, NULL, 'a1e99974-0830-4458-91c9-f7298b04b87e', '{"user_id": {"after": null, "before": "did:privy:fictional0signedout"}, "ended_at": {"after": "2026-12-25T02:08:32.895Z", "before": null}, "ended_by": {"after": "admin", "before": null}}', '127.0.0.1', 'df656b4a-c42e-476a-8a7d-25b4f1529585'),
  ('25', '2026-12-25 02:08:32.897+00', 'user.sign_out', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0signedout', '{"signed_out_at": {"after": "2026-12-25T02:08:32.895Z", "before": null}}', '127.0.0.1', 'df656b4a-c42e-476a-8a7d-25b4f1529585'),
  ('26', '2026-12-25 02:08:32.904+00', 'session.start', 'did:privy:fictional0restored', NULL, NULL, '4b72bf77-91d0-45ed-a070-ee2b779ec04e', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0restored", "before": null}}', '127.0.0.1', '6613708d-ece8-49ca-8016-9eb5cb089276'),
  ('27', '2026-12-25 02:08:32.915+00', 'user.suspend', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0restored', '{"suspended": {"after": true, "before": false}}', '127.0.0.1', 'e9b86229-e0f6-4c1b-a4d4-693077170597'),
  ('28', '2026-12-25 02:08:32.924+00', 'user.restore', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0restored', '{"suspended": {"after": false, "before": true}}', '127.0.0.1', '9b439449-c436-4dea-a627-c563c0443387'),
  ('29', '2026-12-25 02:08:32.931+00', 'session.start', 'did:privy:fictional0idle', NULL, NULL, 'f798c965-6819-4178-b7a3-d560745e8018', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0idle", "before": null}}', '127.0.0.1', '80efc4d4-474f-49a4-aef1-6b9ab6389cc5'),
  ('30', '2026-12-25 02:08:32.952+00', 'session.end', NULL, NULL, NULL, 'f798c965-6819-4178-b7a3-d560745e8018', '{"user_id": {"after": null, "before": "did:privy:fictional0idle"}, "ended_at": {"after": "2026-12-25T02:08:32.949Z", "before": null}, "ended_by": {"after": "idleness", "before": null}}', '', '3a9f0c0d-c4ce-444a-a3a8-0029cd804e31'),
  ('31', '2026-12-25 02:08:32.978+00', 'session.start', 'did:privy:fictional0aged', NULL, NULL, 'e07cb42a-d223-4787-a9f2-285261eea82a', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0aged", "before": null}}', '127.0.0.1', '7ec29de3-b38c-4aea-97b4-4fbfff4d916f'),
  ('32', '2026-12-25 02:08:32.996+00', 'session.end', NULL, NULL, NULL, 'e07cb42a-d223-4787-a9f2-285261eea82a', '{"user_id": {"after": null, "before": "did:privy:fictional0aged"}, "ended_at": {"after": "2026-12-25T02:08:32.995Z", "before": null}, "ended_by": {"after": "age", "before": null}}', '', '6804a3e1-863a-4a78-968e-4f31097c33af'),
  ('33', '2026-12-25 02:08:33.023+00', 'location.create', 'did:privy:fictional0merchant', NULL, NULL, '1', E'{"lat": {"after": 37.7801, "before": null}, "lng": {"after": -122.4102, "before": null}, "zip": {"after": "04103", "before": null}, "city": {"after": "San Francisco", "before": null}, "name": {"after": "Fictional Café \\"Ünï\\" 🌁", "before": null}, "type": {"after": "cafe", "before": null}, "email": {"after": "cafe@example.org", "before": null}, "phone": {"after": "+1 415 555 0101", "before": null}, "state": {"after": "CA", "before": null}, "rating": {"after": 4.5, "before": null}, "street": {"after": "1 Fictional St", "before": null}, "website": {"after": "https://cafe.example.org", "before": null}, "owner_id": {"after": "did:privy:fictional0merchant", "before": null}, "google_id": {"after": "fictional-place", "before": null}, "image_url": {"after": "https://cafe.example.org/a.png", "before": null}, "maps_page": {"after": "https://maps.example.org/cafe", "before": null}, "reference": {"after": "(private)", "before": null}, "pos_system": {"after": "(private)", "before": null}, "admin_email": {"after": "(private)", "before": null}, "admin_phone": {"after": "(private)", "before": null}, "description": {"after": "Two lines,\\nwith a \\\\ and a ; too", "before": null}, "tablet_model": {"after": "(private)", "before": null}, "contact_phone": {"after": "(private)", "before": null}, "opening_hours": {"after": ["Monday: 9–5", "Tuesday: closed"], "before": null}, "table_coverage": {"after": "(private)", "before": null}, "tipping_policy": {"after": "(private)", "before": null}, "contact_lastname": {"after": "(private)", "before": null}, "service_stations": {"after": "(private)", "before": null}, "tipping_division": {"after": "(private)", "before": null}, "contact_firstname": {"after": "(private)", "before": null}, "messaging_service": {"after": "(private)", "before": null}, "sole_proprietorship": {"after": "(private)", "before": null}}', '127.0.0.1', 'eb22fc4a-05a4-4f46-a820-a0767d27ea9e'),
  ('34', '2026-12-25 02:08:33.058+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '1', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '8486c945-9f93-4985-9988-c4871554396d'),
  ('35', '2026-12-25 02:08:33.062+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0merchant', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '8486c945-9f93-4985-9988-c4871554396d'),
  ('36', '2026-12-25 02:08:33.112+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '2', '{"name": {"after": "Fictional Pending", "before": null}, "street": {"after": "2 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', 'ca80ddec-0d3a-428e-8306-783fa9a07fac'),
  ('37', '2026-12-25 02:08:33.128+00', 'location.update', 'did:privy:fictional0member', NULL, NULL, '2', '{"admin_email": {"after": "(private)", "before": ""}}', '127.0.0.1', '1fb74f1e-eeef-4d0f-b708-65d42385fcb6'),
  ('38', '2026-12-25 02:08:33.147+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '3', '{"name": {"after": "Fictional Rejected", "before": null}, "street": {"after": "3 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '8b5f72fd-d9f3-4fc3-bb16-9716587ed3d1'),
  ('39', '2026-12-25 02:08:33.168+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '3', '{"approval": {"after": false, "before": null}, "review_note": {"after": "No shop there.", "before": ""}}', '127.0.0.1', '46fe19fc-0716-429d-878a-5d4bbf6e986b'),
  ('40', '2026-12-25 02:08:33.186+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '4', '{"name": {"after": "Fictional Handover", "before": null}, "street": {"after": "4 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "admin_email": {"after": "(private)", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '1c727453-de1b-4e66-a15a-243c345e38d2'),
  ('41', '2026-12-25 02:08:33.196+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '4', '{"approval": {"after": true, "before": null}}', '127.0.0.1', 'cc88fd11-5e5d-4caf-baeb-6ca07ace30dc'),
  ('42', '2026-12-25 02:08:33.199+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', 'cc88fd11-5e5d-4caf-baeb-6ca07ace30dc'),
  ('43', '2026-12-25 02:08:33.219+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '4', '{"owner_id": {"after": "did:privy:fictional0merchant", "before": "did:privy:fictional0member"}}', '127.0.0.1', 'f0731d32-4531-4dd3-8810-5486be80c91c'),
  ('44', '2026-12-25 02:08:33.223+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": false, "before": true}}', '127.0.0.1', 'f0731d32-4531-4dd3-8810-5486be80c91c'),
  ('45', '2026-12-25 02:08:33.242+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '5', '{"name": {"after": "Fictional Unowned", "before": null}, "street": {"after": "5 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '677851bf-3768-4f39-b1a2-a20030de21ab'),
  ('46', '2026-12-25 02:08:33.253+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '5', '{"owner_id": {"after": null, "before": "did:privy:fictional0member"}}', '127.0.0.1', '6489f2fd-fd90-40a8-88a7-ccfbb6dfa9b4'),
  ('47', '2026-12-25 02:08:33.267+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '6', '{"name": {"after": "Fictional Deleted", "before": null}, "street": {"after": "6 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "admin_email": {"after": "(private)", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '6a4ff331-1b56-4c93-9969-469ebb196cff'),
  ('48', '2026-12-25 02:08:33.277+00', 'location.review', 'did:privy:fictional0admin', NULL, NULL, '6', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '2575918c-ad75-45ef-981a-6678d51b1a0c'),
  ('49', '2026-12-25 02:08:33.28+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '2575918c-ad75-45ef-981a-6678d51b1a0c'),
  ('50', '2026-12-25 02:08:33.291+00', 'location.delete', 'did:privy:fictional0admin', NULL, NULL, '6', '{"name": {"after": null, "before": "Fictional Deleted"}, "street": {"after": null, "before": "6 Fictional St"}, "approval": {"after": null, "before": true}, "owner_id": {"after": null, "before": "did:privy:fictional0member"}, "admin_email": {"after": null, "before": "deleted@example.org"}, "opening_hours": {"after": null, "before": []}}', '127.0.0.1', 'e8e421bb-88f7-42f7-82e6-30bf1f49c993'),
  ('51', '2026-12-25 02:08:33.297+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0member', '{"is_merchant": {"after": false, "before": true}}', '127.0.0.1', 'e8e421bb-88f7-42f7-82e6-30bf1f49c993'),
  ('52', '2026-12-25 02:08:33.31+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '7', '{"name": {"after": "Fictional Withdrawn", "before": null}, "street": {"after": "7 Fictional St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '7672f926-cec7-4d1e-804b-5fae30b4bab0'),
  ('53', '2026-12-25 02:08:33.32+00', 'location.delete', 'did:privy:fictional0member', NULL, NULL, '7', '{"name": {"after": null, "before": "Fictional Withdrawn"}, "street": {"after": null, "before": "7 Fictional St"}, "owner_id": {"after": null, "before": "did:privy:fictional0member"}, "opening_hours": {"after": null, "before": []}}', '127.0.0.1', 'ceea0469-fdc8-4cf7-873f-9e327e492e73'),
  ('54', '2026-12-25 02:08:33.359+00', 'location.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '8', '{"lat": {"after": 37.78, "before": null}, "lng": {"after": -122.41, "before": null}, "name": {"after": "Fictional Import", "before": null}, "street": {"after": "90 Fictional St", "before": null}, "admin_email": {"after": "(private)", "before": null}}', '127.0.0.1', 'ac7b2d95-b5af-490b-b693-7290f1391838'),
  ('55', '2026-12-25 02:08:33.36+00', 'location.import', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'locations', '{"approve": {"after": false, "before": null}, "created": {"after": 1, "before": null}, "invalid": {"after": 0, "before": null}, "updated": {"after": 0, "before": null}, "conflicts": {"after": 0, "before": null}, "unchanged": {"after": 0, "before": null}, "duplicates": {"after": 0, "before": null}}', '127.0.0.1', 'ac7b2d95-b5af-490b-b693-7290f1391838'),
  ('56', '2026-12-25 02:08:33.391+00', 'event.create', 'did:privy:fictional0admin', NULL, NULL, '2b048f12-9821-408b-8077-b18a857897b7', '{"id": {"after": "2b048f12-9821-408b-8077-b18a857897b7", "before": null}, "codes": {"after": 3, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional clean-up", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}, "description": {"after": "Bring gloves", "before": null}}', '127.0.0.1', '6721b36b-3062-4734-b639-cc563884bb8b'),
  ('57', '2026-12-25 02:08:33.43+00', 'event.add_codes', 'did:privy:fictional0admin', NULL, NULL, '2b048f12-9821-408b-8077-b18a857897b7', '{"codes": {"after": 4, "before": 3}}', '127.0.0.1', 'fa3df507-b5e5-4a62-a669-f2d307fd8102'),
  ('58', '2026-12-25 02:08:33.444+00', 'claim.create', 'did:privy:fictional0member', NULL, NULL, '1', '{"event": {"after": "2b048f12-9821-408b-8077-b18a857897b7", "before": null}, "address": {"after": "(private)", "before": null}}', '127.0.0.1', '696fa201-74ac-4c9d-834e-6858d804fbcf'),
  ('59', '2026-12-25 02:08:33.46+00', 'claim.pay', 'did:privy:fictional0admin', NULL, NULL, '1', '{"tx_hash": {"after": "0xabababababababababababababababababababababababababababababababab", "before": null}}', '127.0.0.1', 'b99e88a1-7b92-4a0d-9000-7166472ef0ed'),
  ('60', '2026-12-25 02:08:33.473+00', 'claim.create', 'did:privy:fictional0admin', NULL, NULL, '2', '{"event": {"after": "2b048f12-9821-408b-8077-b18a857897b7", "before": null}, "address": {"after": "0x3434343434343434343434343434343434343434", "before": null}}', '127.0.0.1', '3605bf46-1290-49e3-94ac-95657dd434ea'),
  ('61', '2026-12-25 02:08:33.486+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'ff0a6392-50ba-4dda-95cf-a82c880bfc01', '{"id": {"after": "ff0a6392-50ba-4dda-95cf-a82c880bfc01", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional past event", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 32000000000, "before": null}}', '127.0.0.1', '8c1c2272-ff49-4f3e-a4af-47918cedcbca'),
  ('62', '2026-12-25 02:08:33.502+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'cdf7fb4b-7a83-4897-a788-315a4c54d204', '{"id": {"after": "cdf7fb4b-7a83-4897-a788-315a4c54d204", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional event", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 32000000000, "before": null}}', '127.0.0.1', 'be1bc0b1-2e07-44d2-bb18-d60b56473c8c'),
  ('63', '2026-12-25 02:08:33.518+00', 'event.update', 'did:privy:fictional0admin', NULL, NULL, 'cdf7fb4b-7a83-4897-a788-315a4c54d204', '{"title": {"after": "Fictional future event", "before": "Fictional event"}}', '127.0.0.1', '2af863be-a2dc-4f49-bd48-0b25cc1072a0'),
  ('64', '2026-12-25 02:08:33.527+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'dc8e4396-a7b9-4a93-98b4-ceea8c710250', '{"id": {"after": "dc8e4396-a7b9-4a93-98b4-ceea8c710250", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional deleted event", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}}', '127.0.0.1', '04a99b8b-3fc1-4a0c-8d50-485556764f8b'),
  ('65', '2026-12-25 02:08:33.538+00', 'event.delete', 'did:privy:fictional0admin', NULL, NULL, 'dc8e4396-a7b9-4a93-98b4-ceea8c710250', '{"id": {"after": null, "before": "dc8e4396-a7b9-4a93-98b4-ceea8c710250"}, "codes": {"after": null, "before": 1}, "owner": {"after": null, "before": "did:privy:fictional0admin"}, "title": {"after": null, "before": "Fictional deleted event"}, "amount": {"after": null, "before": 5}, "claims": {"after": null, "before": 0}, "expiration": {"after": null, "before": 0}}', '127.0.0.1', '0e6ca255-6fec-4cdc-9d50-c8d6bc5f61e2'),
  ('66', '2026-12-25 02:08:33.564+00', 'role.create', 'did:privy:fictional0admin', NULL, NULL, 'support', '{"name": {"after": "support", "before": null}, "scopes": {"after": ["users:read", "users:write"], "before": null}, "built_in": {"after": false, "before": null}, "description": {"after": "Answers members", "before": null}}', '127.0.0.1', 'c04d8b2f-0720-4f5b-bda5-fd754278df95'),
  ('67', '2026-12-25 02:08:33.582+00', 'role.create', 'did:privy:fictional0admin', NULL, NULL, 'pro', '{"name": {"after": "pro", "before": null}, "scopes": {"after": [], "before": null}, "built_in": {"after": false, "before": null}, "description": {"after": "A paid plan", "before": null}}', '127.0.0.1', '66b9b4f9-1586-4116-a2a4-88c20d4234f9'),
  ('68', '2026-12-25 02:08:33.598+00', 'role.update', 'did:privy:fictional0admin', NULL, NULL, 'issuer', '{"description": {"after": "Issues credentials", "before": ""}}', '127.0.0.1', '5b666036-ac31-4467-b42b-8cfb1afd98ab'),
  ('69', '2026-12-25 02:08:33.61+00', 'role.create', 'did:privy:fictional0admin', NULL, NULL, 'retired', '{"name": {"after": "retired", "before": null}, "scopes": {"after": [], "before": null}, "built_in": {"after": false, "before": null}}', '127.0.0.1', '958c37a3-8948-4a05-8c1f-a75c4e25ca07'),
  ('70', '2026-12-25 02:08:33.623+00', 'role.delete', 'did:privy:fictional0admin', NULL, NULL, 'retired', '{"name": {"after": null, "before": "retired"}, "scopes": {"after": null, "before": []}, "built_in": {"after": null, "before": false}}', '127.0.0.1', '8e845d2d-a9f8-4208-a573-8e63f4e60776'),
  ('71', '2026-12-25 02:08:33.63+00', 'session.start', 'did:privy:fictional0staff', NULL, NULL, '81e8fcfb-0bbb-47d9-a049-9238850f18e5', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0staff", "before": null}}', '127.0.0.1', 'c12f24ed-af08-4c33-829e-e8abe7a5076c'),
  ('72', '2026-12-25 02:08:33.65+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0staff', '{"is_support": {"after": true, "before": false}}', '127.0.0.1', 'ebbe7149-09f0-4252-9da0-d2424f36d24c'),
  ('73', '2026-12-25 02:08:33.667+00', 'user.role', 'did:privy:fictional0admin', NULL, NULL, 'did:privy:fictional0staff', '{"is_pro": {"after": true, "before": false}}', '127.0.0.1', 'd26b25fb-fdf5-48a6-ac16-76a1a43e8a96'),
  ('74', '2026-12-25 02:08:33.689+00', 'session.start', 'did:privy:fictional0erased', NULL, NULL, 'b417c3b3-ae3d-41ef-8a2a-d4c9b81fe3aa', '{"erased": {"after": true, "before": null}, "user_id": {"after": "did:privy:fictional0erased", "before": null}}', '', 'd91a9f40-c4ba-4a27-8ee2-89b35036c344'),
  ('75', '2026-12-25 02:08:33.747+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '9', '{"erased": {"after": true, "before": null}}', '', '11adc46a-a060-423f-bc98-41f637a9c3a0'),
  ('76', '2026-12-25 02:08:33.755+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '9', '{"approval": {"after": true, "before": null}}', '127.0.0.1', 'f01fb67d-a73a-4af5-8828-420b69f38c9b'),
  ('77', '2026-12-25 02:08:33.761+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0erased', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', 'f01fb67d-a73a-4af5-8828-420b69f38c9b'),
  ('78', '2026-12-25 02:08:33.779+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '10', '{"erased": {"after": true, "before": null}}', '', '59d1742d-b202-4597-bdb4-a414d16397d8'),
  ('79', '2026-12-25 02:08:33.787+00', 'event.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '4ca82a1e-cd32-422b-a5ec-ce586cf85786', '{"id": {"after": "4ca82a1e-cd32-422b-a5ec-ce586cf85786", "before": null}, "codes": {"after": 1, "before": null}, "owner": {"after": "did:privy:fictional0admin", "before": null}, "title": {"after": "Fictional planting", "before": null}, "amount": {"after": 5, "before": null}, "claims": {"after": 0, "before": null}, "expiration": {"after": 0, "before": null}}', '127.0.0.1', '342da4b5-0c71-4b6a-8b94-2b4c87cee4a3'),
  ('80', '2026-12-25 02:08:33.797+00', 'claim.create', 'did:privy:fictional0erased', NULL, NULL, '3', '{"event": {"after": "4ca82a1e-cd32-422b-a5ec-ce586cf85786", "before": null}, "erased": {"after": true, "before": null}}', '', '9b0d3cf0-07ec-409c-a7e2-4a6cb8ea963f'),
  ('81', '2026-12-25 02:08:33.807+00', 'claim.pay', 'did:privy:fictional0admin', NULL, NULL, '3', '{"tx_hash": {"after": "0xcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcd", "before": null}}', '127.0.0.1', 'fffd61b9-d62e-4288-b8a4-2fa1720d1747'),
  ('82', '2026-12-25 02:08:33.817+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '11', '{"erased": {"after": true, "before": null}}', '', '854f9483-2a3d-4266-a1a6-d4b4be50e2f8'),
  ('83', '2026-12-25 02:08:33.829+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '11', '{"approval": {"after": true, "before": null}}', '127.0.0.1', 'abec1a3c-d0b2-4739-90a3-890c0f891146'),
  ('84', '2026-12-25 02:08:33.846+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '11', '{"erased": {"after": true, "before": null}}', '127.0.0.1', '5674456b-8e1f-4ce1-b846-b2788718664b'),
  ('85', '2026-12-25 02:08:33.87+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '12', '{"erased": {"after": true, "before": null}}', '', '41d1140c-8905-4bcb-b552-cdec57ec5a34'),
  ('86', '2026-12-25 02:08:33.88+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '12', '{"approval": {"after": true, "before": null}}', '127.0.0.1', 'af36e7eb-feb6-436c-be31-b1d61a003eb2'),
  ('87', '2026-12-25 02:08:33.888+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '12', '{"erased": {"after": true, "before": null}}', '127.0.0.1', '9497afe9-6f39-4cf3-a6b1-4b6f583eb7e1'),
  ('88', '2026-12-25 02:08:33.913+00', 'location.create', 'did:privy:fictional0member', NULL, NULL, '13', '{"name": {"after": "Fictional Vacated", "before": null}, "street": {"after": "7 Fictional Vacated St", "before": null}, "owner_id": {"after": "did:privy:fictional0member", "before": null}, "admin_email": {"after": "(private)", "before": null}, "opening_hours": {"after": [], "before": null}}', '127.0.0.1', '83b924bf-1502-425a-b7c9-e85ac51a3520'),
  ('89', '2026-12-25 02:08:33.927+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '13', '{"approval": {"after": true, "before": null}}', '127.0.0.1', '72469df7-6cc9-4773-9f97-6d19c685ed67'),
  ('90', '2026-12-25 02:08:33.93+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0member', '{"is_merchant": {"after": true, "before": false}}', '127.0.0.1', '72469df7-6cc9-4773-9f97-6d19c685ed67'),
  ('91', '2026-12-25 02:08:33.945+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '13', '{"owner_id": {"after": null, "before": "did:privy:fictional0member"}}', '127.0.0.1', 'a41fb92b-770c-41bf-bce5-641f9168c537'),
  ('92', '2026-12-25 02:08:33.947+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0member', '{"is_merchant": {"after": false, "before": true}}', '127.0.0.1', 'a41fb92b-770c-41bf-bce5-641f9168c537'),
  ('93', '2026-12-25 02:08:33.968+00', 'location.update', 'did:privy:fictional0admin', NULL, NULL, '13', '{"pos_system": {"after": "(private)", "before": ""}}', '127.0.0.1', '64533528-2e00-4d86-8050-f6eb896cce8c'),
  ('94', '2026-12-25 02:08:34.006+00', 'location.create', 'did:privy:fictional0erased', NULL, NULL, '14', '{"erased": {"after": true, "before": null}}', '', 'a1c02a53-dbfb-44d2-ad07-3afccd257199'),
  ('95', '2026-12-25 02:08:34.022+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '14', '{"approval": {"after": true, "before": null}}', '127.0.0.1', 'a06c3ed4-5b73-42db-b9c8-4f965aac7bc6'),
  ('96', '2026-12-25 02:08:34.032+00', 'location.review', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '14', '{"erased": {"after": true, "before": null}}', '127.0.0.1', 'be001baf-dade-481f-b577-6117eff0f943'),
  ('97', '2026-12-25 02:08:34.046+00', 'location.delete', 'did:privy:fictional0admin', NULL, NULL, '14', '{"name": {"after": null, "before": "Fictional Closed"}, "street": {"after": null, "before": "7 Fictional Closed St"}, "approval": {"after": null, "before": true}, "admin_email": {"after": null, "before": "(private)"}, "opening_hours": {"after": null, "before": []}}', '127.0.0.1', 'fa7efbd0-e0e9-40fd-80ed-89eef63387f1'),
  ('98', '2026-12-25 02:08:34.049+00', 'user.erase', 'did:privy:fictional0erased', NULL, NULL, 'did:privy:fictional0erased', '{}', '', '0b9842b4-06de-4b7e-a4c2-52144ed91809'),
  ('99', '2026-12-25 02:08:34.081+00', 'session.start', 'did:privy:fictional0guarded', NULL, NULL, 'a71e05d4-c7fa-4a1b-a0a6-a87c6088eb7b', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0guarded", "before": null}}', '127.0.0.1', '0dc3fa25-b7c7-4886-a087-1daff99833c6'),
  ('100', '2026-12-25 02:08:34.089+00', 'user.role', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', 'did:privy:fictional0guarded', '{"is_admin": {"after": true, "before": false}}', '127.0.0.1', 'bbad935c-c6e3-40ec-ac9b-b4e02e8928a0'),
  ('101', '2026-12-25 02:08:34.19+00', 'passkey.add', 'did:privy:fictional0guarded', NULL, NULL, 'did:privy:fictional0guarded', '{"passkey": {"after": "Fictional laptop", "before": null}}', '127.0.0.1', 'b40e7bff-e7eb-4852-a78e-7002feb25f16'),
  ('102', '2026-12-25 02:08:34.261+00', 'session.unlock', 'did:privy:fictional0guarded', NULL, NULL, 'a71e05d4-c7fa-4a1b-a0a6-a87c6088eb7b', '{"passkey": {"after": "Fictional laptop", "before": null}}', '127.0.0.1', 'cb00b6d5-d0de-4907-9f2f-a7a2dac9957f'),
  ('103', '2026-12-25 02:08:34.268+00', 'session.start', 'did:privy:fictional0guarded', NULL, NULL, '3b8809ee-d876-4256-a05c-7d2027868c6a', '{"device": {"after": "Firefox on Linux", "before": null}, "user_id": {"after": "did:privy:fictional0guarded", "before": null}}', '127.0.0.1', 'ad917837-fb7a-4c04-bf92-218b7c4025e7'),
  ('104', '2026-12-25 02:08:34.291+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, 'b6bef689-5df4-4ca1-8c6f-ea949a6f1b0e', '{"name": {"after": "Active", "before": null}, "prefix": {"after": "sfluv_HxkvEI", "before": null}, "scopes": {"after": ["admin"], "before": null}, "expires_at": {"after": "2027-03-25T02:08:34.277Z", "before": null}}', '127.0.0.1', 'b75dab90-317b-41d2-8b81-29af0b356c28'),
  ('105', '2026-12-25 02:08:34.309+00', 'key.create', 'did:privy:fictional0admin', 'b6bef689-5df4-4ca1-8c6f-ea949a6f1b0e', 'Active', '7157a44c-85c9-4db6-b3c3-94a320f47489', '{"name": {"after": "Scoped", "before": null}, "prefix": {"after": "sfluv_hDRrns", "before": null}, "scopes": {"after": ["events:read"], "before": null}, "expires_at": {"after": "2027-03-25T02:08:34.277Z", "before": null}}', '127.0.0.1', '1117488d-b4c1-4cae-9b30-d92d1b444608'),
  ('106', '2026-12-25 02:08:34.321+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, 'b6dcea11-a4bb-4cef-b531-d789bb3b06c7', '{"name": {"after": "Rotated", "before": null}, "prefix": {"after": "sfluv_6mA7HE", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-25T02:08:34.314Z", "before": null}}', '127.0.0.1', '1ea8ac75-e460-4a9c-abd6-06bb19d26c87'),
  ('107', '2026-12-25 02:08:34.343+00', 'key.rotate', 'did:privy:fictional0admin', NULL, NULL, 'b6dcea11-a4bb-4cef-b531-d789bb3b06c7', '{"prefix": {"after": "sfluv_0vbhmT", "before": "sfluv_6mA7HE"}, "grace_seconds": {"after": 0, "before": null}}', '127.0.0.1', 'cb54ad4c-283d-49ad-9d8a-731433602bec'),
  ('108', '2026-12-25 02:08:34.358+00', 'key.rotate', 'did:privy:fictional0admin', NULL, NULL, 'b6dcea11-a4bb-4cef-b531-d789bb3b06c7', '{"prefix": {"after": "sfluv_TEydYY", "before": "sfluv_0vbhmT"}, "grace_seconds": {"after": 3600, "before": null}}', '127.0.0.1', '39a7f4be-9c84-45b0-87b7-d20d42e31a6c'),
  ('109', '2026-12-25 02:08:34.37+00', 'key.create', 'did:privy:fictional0admin', NULL, NULL, '68afb1c8-dce7-4465-a241-43d94b437d2e', '{"name": {"after": "Revoked", "before": null}, "prefix": {"after": "sfluv_yzqqPt", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-25T02:08:34.363Z", "before": null}}', '127.0.0.1', '10dd3cbc-99ce-464c-a0ff-c53b700496fb'),
  ('110', '2026-12-25 02:08:34.38+00', 'key.revoke', 'did:privy:fictional0admin', NULL, NULL, '68afb1c8-dce7-4465-a241-43d94b437d2e', '{"revoked_at": {"after": "2026-12-25T02:08:34.379Z", "before": null}}', '127.0.0.1', '91f953a3-d4ff-48da-80c7-2627013be7d7'),
  ('111', '2026-12-25 02:08:34.39+00', 'key.create', 'did:privy:fictional0admin', 'ADMIN_KEY', 'ADMIN_KEY', '5d970b0c-bea8-4c0d-87b7-8fabc40b8cb4', '{"name": {"after": "Expired", "before": null}, "prefix": {"after": "sfluv_e9nKGl", "before": null}, "scopes": {"after": ["users:read"], "before": null}, "expires_at": {"after": "2027-03-25T02:08:34.384Z", "before": null}}', '127.0.0.1', 'f3b9f9d9-3ed1-4adb-8f63-7073ee56f92e');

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
  ('2b048f12-9821-408b-8077-b18a857897b7', '1', 'Fictional clean-up', 'Bring gloves', '5', '4', '2', NULL, 'did:privy:fictional0admin', 'fictional clean-up
bring gloves'),
  ('4ca82a1e-cd32-422b-a5ec-ce586cf85786', '5', 'Fictional planting', '', '5', '1', '1', NULL, 'did:privy:fictional0admin', 'fictional planting'),
  ('cdf7fb4b-7a83-4897-a788-315a4c54d204', '3', 'Fictional future event', '', '5', '1', '0', '2984-01-15 08:53:20+00', 'did:privy:fictional0admin', 'fictional future event'),
  ('ff0a6392-50ba-4dda-95cf-a82c880bfc01', '2', 'Fictional past event', '', '5', '1', '0', '2020-01-01 00:00:00+00', 'did:privy:fictional0admin', 'fictional past event');

INSERT INTO codes (id, seq, event_id) VALUES
  ('14775716-9d2f-48db-a820-d27ccfc5ee41', '6', 'cdf7fb4b-7a83-4897-a788-315a4c54d204'),
  ('5fb43049-2f28-4408-b181-997492eba05c', '1', '2b048f12-9821-408b-8077-b18a857897b7'),
  ('776cc7fe-8cc5-4a70-b8e0-009b368318fe', '4', '2b048f12-9821-408b-8077-b18a857897b7'),
  ('90093035-f4eb-4d8f-9ffc-d978ab6d7b31', '3', '2b048f12-9821-408b-8077-b18a857897b7'),
  ('9276b9f3-521b-444e-baec-b38bfd14e852', '8', '4ca82a1e-cd32-422b-a5ec-ce586cf85786'),
  ('cbe99174-43e2-49fa-9fc2-736475a447ad', '2', '2b048f12-9821-408b-8077-b18a857897b7'),
  ('d6bc4489-5324-49d9-95c6-cb5d8450819b', '5', 'ff0a6392-50ba-4dda-95cf-a82c880bfc01');

INSERT INTO claims (id, code_id, event_id, user_id, address, tx_hash, created_at, paid_at) VALUES
  ('1', '5fb43049-2f28-4408-b181-997492eba05c', '2b048f12-9821-408b-8077-b18a857897b7', 'did:privy:fictional0member', '0x1212121212121212121212121212121212121212', '0xabababababababababababababababababababababababababababababababab', '2026-12-25 02:08:33.443+00', '2026-12-25 02:08:33.459+00'),
  ('2', 'cbe99174-43e2-49fa-9fc2-736475a447ad', '2b048f12-9821-408b-8077-b18a857897b7', 'did:privy:fictional0admin', '0x3434343434343434343434343434343434343434', NULL, '2026-12-25 02:08:33.472+00', NULL),
  ('3', '9276b9f3-521b-444e-baec-b38bfd14e852', '4ca82a1e-cd32-422b-a5ec-ce586cf85786', 'did:privy:fictional0erased', '0x9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a9a', '0xcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcdcd', '2026-12-25 02:08:33.796+00', '2026-12-25 02:08:33.806+00');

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
two lines, with a \\ and a ; too', 'cKabjjKX2ja8daYfGvN8WzHiUQ1ICeFuWaxocwEk7jw', '2026-12-25 02:08:33.017+00'),
  ('2', 'Fictional Pending', '', '', '2 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', NULL, 'did:privy:fictional0member', '', 'pending@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional pending
2 fictional st', 'idejfGzq_KbfWFPD5kUXL38RLTR5_aLWo7NXaoZ0Ktk', '2026-12-25 02:08:33.108+00'),
  ('3', 'Fictional Rejected', '', '', '3 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'false', 'did:privy:fictional0member', 'No shop there.', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional rejected
3 fictional st', 'Jz64WRUW5id7MWlXM-DJ7KOxoO_h_g92j_GBIAYB7m4', '2026-12-25 02:08:33.142+00'),
  ('4', 'Fictional Handover', '', '', '4 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', 'did:privy:fictional0merchant', '', 'handover@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional handover
4 fictional st', 'tZ4nk4cgGjYQQsmC6OVnV7lJRhlCTiz2_wcbSkrtrds', '2026-12-25 02:08:33.182+00'),
  ('5', 'Fictional Unowned', '', '', '5 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', NULL, NULL, '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '1', 'fictional unowned
5 fictional st', 'd8CIbjdu8nJTWlK2I8FITH7K1cVzO2jHxbq21eX7UjY', '2026-12-25 02:08:33.238+00'),
  ('8', 'Fictional Import', '', '', '90 Fictional St', '', '', '', '37.78', '-122.41', '', '', '', '', '', '', NULL, '{}', NULL, NULL, '', 'import@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '1', 'fictional import
90 fictional st', 'hNaIw_0WJrncR_oD28V6TITMQwO3ooLF3rtCWOMLRpM', '2026-12-25 02:08:33.349+00'),
  ('9', 'Fictional Left Behind 0', '', '', '80 Fictional St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', NULL, '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '3', 'fictional left behind 0
80 fictional st', 'f0qpad15iYJ_pNR6HrpAJrQhf1dCXFOYikjEtMqnkTA', '2026-12-25 02:08:33.744+00'),
  ('11', 'Fictional Sold', '', '', '7 Fictional Sold St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', 'did:privy:fictional0merchant', '', 'erased@example.org', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '2', 'fictional sold
7 fictional sold st', 'QMzYG_hxhqrCMiFo_Q0Csvof_6ode8wv_4pvCJgE1fg', '2026-12-25 02:08:33.813+00'),
  ('12', 'Fictional Abandoned', '', '', '7 Fictional Abandoned St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', NULL, '', '', '', '', '', '', '', '', '', '', '', NULL, '', '', '', '3', 'fictional abandoned
7 fictional abandoned st', 'ztJafkBB4Fsw8N3pcEDbi7PtVIZRHmH_HT4A4l-WhdA', '2026-12-25 02:08:33.867+00'),
  ('13', 'Fictional Vacated', '', '', '7 Fictional Vacated St', '', '', '', NULL, NULL, '', '', '', '', '', '', NULL, '{}', 'true', NULL, '', 'vacated@example.org', '', '', '', '', 'Added by an admin', '', '', '', '', NULL, '', '', '', '3', 'fictional vacated
7 fictional vacated st', 'SCL0uixU6uXkThiiED4dqyp2YA-AAo-Jmu6YU9k8SJc', '2026-12-25 02:08:33.9+00');

INSERT INTO named_wallets (id, user_id, name, is_eoa, eoa_address, smart_address, smart_index) VALUES
  ('1', 'did:privy:fictional0member', 'Main', 'true', '0x1212121212121212121212121212121212121212', NULL, NULL),
  ('2', 'did:privy:fictional0member', 'Savings', 'false', '0x1212121212121212121212121212121212121212', '0x5656565656565656565656565656565656565656', '0');

INSERT INTO passkey_challenges (challenge, session_id, expires_at) VALUES
  ('lRwl8L6PzkzF88VCvlUsLScUvIit9ii7RfbwKVWuAKU', '3b8809ee-d876-4256-a05c-7d2027868c6a', '2984-01-01 00:00:00+00');

INSERT INTO passkeys (id, user_id, name, host, credential_id, public_key, counter, transports, created_at, last_used_at) VALUES
  ('8b072a1e-1c48-40a8-8afe-e08f2bd6cf9d', 'did:privy:fictional0guarded', 'Fictional laptop', 'localhost', 'cSMlzY8db8BJzri856JXsg', E'\\xa50102032620012158206cc7418de85ece3b448cea9ef8b17ea2cc6eecdf0d53f8bd962854fdcb47e29d225820814bed1c533bc0a4346cf5095b7d8f278df40603ccaa58a55a864d9b52dc78c7', '0', '{}', '2026-12-25 02:08:34.17+00', '2026-12-25 02:08:34.259+00');

INSERT INTO roles (name, description, scopes) VALUES
  ('issuer', 'Issues credentials', '{}'),
  ('pro', 'A paid plan', '{}'),
  ('support', 'Answers members', '{users:read,users:write}');

INSERT INTO sessions (id, seq, user_id, fingerprint, refreshable, device, address, created_at, last_used_at, token_expires_at, ended_at, ended_by, unlock_hash, unlocked_at, admitted, first_issued_at) VALUES
  ('33281db2-5584-4209-944c-c597c3bba8e0', '7', 'did:privy:fictional0merchant', 'AEE8IXTkJd_3pE06p55si8R3e1t3xsP00QzFCY0Nfm8', 'false', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.852+00', '2026-12-25 02:08:32.852+00', '2984-01-01 00:00:00+00', '2026-12-25 02:08:32.858+00', 'user', NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('3b77a716-fdfb-487c-b580-968223b81c72', '6', 'did:privy:fictional0member', '7a_joT3YQEFjdA8mfweRIAEtWZToEsy5x7VvH-Ung-0', 'false', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.845+00', '2026-12-25 02:08:32.845+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('3b8809ee-d876-4256-a05c-7d2027868c6a', '17', 'did:privy:fictional0guarded', 'I0MfeUL8l4UkGS-oogfOlMV3lSgp2W5aEj7_eKwKfdw', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:34.267+00', '2026-12-25 02:08:34.267+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:08:34+00'),
  ('4427acdd-f0fe-47c5-9e46-14d4f81bcbf3', '8', 'did:privy:fictional0suspended', 'uU8K65revjlxXyIEHJNZog8HTuA7sp4w4mfEH8U7bdk', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.864+00', '2026-12-25 02:08:32.864+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('4b72bf77-91d0-45ed-a070-ee2b779ec04e', '10', 'did:privy:fictional0restored', '07tTA6PNj45irjSltoqPv9Tz3EkYzsN-tto_oRj6B5g', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.902+00', '2026-12-25 02:08:32.902+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('81e8fcfb-0bbb-47d9-a049-9238850f18e5', '13', 'did:privy:fictional0staff', 'XE-lIiaV_LxqN2n59gGZAWokwYsopqufIf_PDZKCw2A', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:33.629+00', '2026-12-25 02:08:33.629+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:08:33+00'),
  ('a1e99974-0830-4458-91c9-f7298b04b87e', '9', 'did:privy:fictional0signedout', 'LUBG_D-CaqKmdZHCw-pKfU4N_vaPzSW52HnjbELlWRA', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.884+00', '2026-12-25 02:08:32.884+00', '2984-01-01 00:00:00+00', '2026-12-25 02:08:32.895+00', 'admin', NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('a71e05d4-c7fa-4a1b-a0a6-a87c6088eb7b', '16', 'did:privy:fictional0guarded', 'vCVU5UwlXgvUeTSpR_TQvWb_KKSoab_x5BIUtt39Zr0', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:34.08+00', '2026-12-25 02:08:34.08+00', '2984-01-01 00:00:00+00', NULL, NULL, '0b02a2a1b6416d3d38694955abea678b4b1fc2659e2402ba6234b2b5f7b9677f', '2984-01-01 00:00:00+00', 'true', '2026-12-25 02:08:34+00'),
  ('ab82dc80-72db-47ee-a2d5-490ced8d066b', '5', 'did:privy:fictional0member', 'IC5D2jHhKt9vN4o5qAooraattFAeo0QWVCBLq9tWNfc', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.829+00', '2026-12-25 02:08:32.829+00', '2984-01-01 00:00:00+00', '2026-12-25 02:08:32.838+00', 'user', NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('b2f32a5f-c43b-4be6-b236-7a9373324abb', '14', 'did:privy:fictional0suspended', 'iR8ANQHGhswSI9VDCe8dKQ3Y7Y6QdxfHHMfLWP4BYN4', 'true', '', '', '2026-12-25 02:08:33.68+00', '2026-12-25 02:08:33.68+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'false', '2026-12-25 02:08:33+00'),
  ('b417c3b3-ae3d-41ef-8a2a-d4c9b81fe3aa', '15', 'did:privy:fictional0erased', 'eUtC9ySmHTkrZoC4DKFta6-McquXlFebeOUFfhIBNXs', 'true', '', '', '2026-12-25 02:08:33.688+00', '2026-12-25 02:08:33.688+00', '2984-01-01 00:00:00+00', '2026-12-25 02:08:34.049+00', 'user', NULL, NULL, 'true', '2026-12-25 02:08:33+00'),
  ('c26dbb1b-43e1-4159-9a55-2c19ae1b112e', '1', 'did:privy:fictional0early', 'ZFs8424AZ5FS8Y5QRp5KIaMu3yGTwZ4v9jstAjwyxFg', 'true', 'Firefox on Linux', '127.0.0.1', '2019-06-01 00:00:00+00', '2026-12-25 02:08:32.226+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('c4f1eef2-8c12-4ded-a22c-d334cd32b311', '2', 'did:privy:fictional0admin', '2NXCxOjB4yLIGX-9ZoJ4GQidrReym5I7kSxgozF92WE', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.407+00', '2026-12-25 02:08:32.407+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('d2b26420-1165-4e58-9dc2-c05cb0f95573', '3', 'did:privy:fictional0member', '0Yic_YFVo5uEzVJf4ZVIONT0-aT7Mio2xFetfl4xxk0', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.417+00', '2026-12-25 02:08:32.417+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('e07cb42a-d223-4787-a9f2-285261eea82a', '12', 'did:privy:fictional0aged', 'UdbkmFYeRctacO5pZH98fFI56XN6Kj55k8qHrTEZvmE', 'true', 'Firefox on Linux', '127.0.0.1', '2026-11-24 02:08:32.99+00', '2026-12-25 02:08:32.975+00', '2984-01-01 00:00:00+00', '2026-12-25 02:08:32.995+00', 'age', NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('efc16b68-5070-4372-a640-8dde1206e9ad', '4', 'did:privy:fictional0merchant', 'fe1hwOaaWfcECXj45s5KrfuRl5kax1Mh4R4Y0ldxTWY', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.426+00', '2026-12-25 02:08:32.426+00', '2984-01-01 00:00:00+00', NULL, NULL, NULL, NULL, 'true', '2026-12-25 02:08:32+00'),
  ('f798c965-6819-4178-b7a3-d560745e8018', '11', 'did:privy:fictional0idle', 'gm1a2_e07A9iAy68sFYmnRoM89S80qkmIhEFrFU4jQM', 'true', 'Firefox on Linux', '127.0.0.1', '2026-12-25 02:08:32.93+00', '2026-11-24 02:08:32.944+00', '2984-01-01 00:00:00+00', '2026-12-25 02:08:32.949+00', 'idleness', NULL, NULL, 'true', '2026-12-25 02:08:32+00');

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
