package org.jointly.security;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jointly.internal.digest.Sha256;

/** Makes secrets and hashes them: SHA-256 for random ones, and salted PBKDF2 for the ones people choose. */
final class Secrets {
    private static final String SCHEME = "pbkdf2-sha256";
    private static final int ROUNDS = 600_000;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Matches no password, and takes as long to check as a real hash. */
    static final String NO_PASSWORD = String.join("$", SCHEME, Integer.toString(ROUNDS), "00", "00");

    private Secrets() {}

    /** 256 random bits, safe in a header, a cookie or a URL. */
    static String random() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(randomBytes(32));
    }

    static String digest(String secret) {
        return Sha256.hex(secret);
    }

    /** {@code pbkdf2-sha256$rounds$salt$key}, so that the rounds can rise without breaking stored hashes. */
    static String hashPassword(String password) {
        byte[] salt = randomBytes(16);
        HexFormat hex = HexFormat.of();
        String key = hex.formatHex(derive(password, salt, ROUNDS));
        return String.join("$", SCHEME, Integer.toString(ROUNDS), hex.formatHex(salt), key);
    }

    static boolean matches(String password, String hash) {
        String[] parts = hash.split("\\$", -1);
        HexFormat hex = HexFormat.of();
        byte[] key = derive(password, hex.parseHex(parts[2]), Integer.parseInt(parts[1]));
        return MessageDigest.isEqual(key, hex.parseHex(parts[3]));
    }

    private static byte[] derive(String password, byte[] salt, int rounds) {
        // Keyboards differ in how they compose accented letters.
        char[] letters = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(letters, salt, rounds, 256))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime has no PBKDF2.", e);
        }
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
