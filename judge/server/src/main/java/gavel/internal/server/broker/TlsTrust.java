package gavel.internal.server.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.unit.Size;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Whose certificates are believed over TLS. */
public final class TlsTrust {
    private TlsTrust() {}

    /** Trusts only the authorities in this PEM file, or the JDK's if it is null. */
    public static SSLContext of(@Nullable Path authorities) {
        try {
            if (authorities == null) {
                return SSLContext.getDefault();
            }
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            byte[] pem = Encoding.text(UserFiles.read(authorities, Size.mib(4))).getBytes(UTF_8);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(pem))) {
                store.setCertificateEntry("authority-" + store.size(), certificate);
            }
            if (store.size() == 0) {
                throw new GeneralSecurityException();
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (GeneralSecurityException | IOException e) {
            throw new UserError(
                    authorities + " holds no certificate. Give --ca a file that has a BEGIN CERTIFICATE line.");
        }
    }
}
