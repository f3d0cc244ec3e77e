package io.agentdashboard.core.internal.sandbox;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises files that usually hold credentials. */
final class Secrets {

    private static final Pattern NAME = Pattern.compile("""
            (?ix) \\.env(rc)?([._-].*)? | .*\\.env | \\.dev\\.vars | id_(rsa|dsa|ecdsa|ed25519).* (?<!\\.pub)
            | .*\\.(pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|tfvars)
            | \\.(netrc|npmrc|pypirc|pgpass|git-credentials|ssh|aws|gnupg)
            | credentials | secrets? | (.*[._-])?(credentials|secrets?)([._-].*)?\\.(json|toml|ya?ml)
            """);

    private static final Pattern BACKUP = Pattern.compile("(?i)(~|\\.(bak|backup|orig|old|save|tmp)){1,3}$");
    private static final Pattern PRIVATE_KEY = Pattern.compile("-----BEGIN [A-Z0-9 ]{0,30}PRIVATE KEY");

    private Secrets() {}

    /** Folders count only if they are hidden ones, so that source code under {@code secrets/} can be read. */
    static boolean isSecretPath(String path) {
        List<String> names = List.of(path.split("[/\\\\]", -1));
        return Stream.concat(
                        names.stream().filter(name -> name.startsWith(".")), Stream.of(names.get(names.size() - 1)))
                .anyMatch(name -> NAME.matcher(BACKUP.matcher(name.strip()).replaceFirst(""))
                        .matches());
    }

    static boolean holdsPrivateKey(List<String> lines) {
        return lines.stream().anyMatch(PRIVATE_KEY.asPredicate());
    }
}
