"""Throw-away certificates, and a time server on loopback."""

import datetime
import threading
from contextlib import contextmanager
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, HTTPServer

from asn1crypto import keys, tsp
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID
from pyhanko.sign.timestamps import DummyTimeStamper

PASSWORD = "for tests only"
_USAGES = (
    "digital_signature content_commitment key_encipherment data_encipherment key_agreement "
    "key_cert_sign crl_sign encipher_only decipher_only"
)


def days_from_now(days):
    return datetime.datetime.now(datetime.UTC) + datetime.timedelta(days=days)


@dataclass(frozen=True)
class Identity:
    key: object
    certificate: x509.Certificate
    chain: tuple = ()

    def p12(self, password=PASSWORD):
        lock = serialization.BestAvailableEncryption(password.encode())
        return pkcs12.serialize_key_and_certificates(b"test", self.key, self.certificate, self.chain, lock)

    def pem(self):
        return self.certificate.public_bytes(Encoding.PEM)


def identity(
    name, issuer=None, *, days=(-3000, 3000), usage="digital_signature", stamps_time=False, self_signed=False
):
    """A root if it has no issuer, unless `self_signed`. `days` bounds its validity, counted from today."""
    use_rsa = stamps_time or issuer is None
    key = rsa.generate_private_key(65537, 2048) if use_rsa else ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])
    usage = usage if issuer or self_signed else "key_cert_sign"
    builder = (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(issuer.certificate.subject if issuer else subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(days_from_now(days[0]))
        .not_valid_after(days_from_now(days[1]))
        .add_extension(x509.BasicConstraints(usage == "key_cert_sign", None), critical=True)
        .add_extension(x509.KeyUsage(**{each: each == usage for each in _USAGES.split()}), critical=True)
    )
    if stamps_time:
        builder = builder.add_extension(
            x509.ExtendedKeyUsage([ExtendedKeyUsageOID.TIME_STAMPING]), critical=True
        )
    certificate = builder.sign(issuer.key if issuer else key, hashes.SHA256())
    return Identity(key, certificate, (issuer.certificate, *issuer.chain) if issuer else ())


def time_stamper(server, moment=None):
    key = server.key.private_bytes(
        Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    certificate = asn1_x509.Certificate.load(server.certificate.public_bytes(Encoding.DER))
    return DummyTimeStamper(certificate, keys.PrivateKeyInfo.load(key), fixed_dt=moment)


@contextmanager
def time_server(server, moment=None):
    """Yields its address. It answers nonsense at /nonsense, and an error at /error."""
    stamper = time_stamper(server, moment)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            body = b"nonsense" if self.path == "/nonsense" else stamper.request_tsa_response(request).dump()
            self.send_response(500 if self.path == "/error" else 200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as http:
        thread = threading.Thread(target=http.serve_forever, kwargs={"poll_interval": 0.01})
        thread.start()
        try:
            yield f"http://127.0.0.1:{http.server_port}"
        finally:
            http.shutdown()
            thread.join()
